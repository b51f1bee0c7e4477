int gap(const int symbols[], int n, int k, const int weight[]) {
    int sum = 0;
    for (int i = 0; i < n; i++)
        sum += (i < k ? 1 : -1) * weight[symbols[i]];
    return abs(sum);
}

tree *cut(const int symbols[], int n, const int weight[]) {
    if (n == 1)
        return new_tree(symbols[0], NULL, NULL);
    int k = 1; // @cut
    while (gap(symbols, n, k + 1, weight) // @cut
           <= gap(symbols, n, k, weight)) // @cut
        k++; // @cut
    tree *l = cut(symbols, k, weight);
    tree *r = cut(symbols + k, n - k, weight);
    return new_tree(0, l, r);
}

tree *build(const char *text) {
    int weight[256] = {0}, symbols[256], n = 0;
    for (int i = 0; text[i] != '\0'; i++)
        weight[(unsigned char)text[i]]++; // @count
    for (int c = 0; c < 256; c++) { // @sort @leafOrder=symbol
    for (int c = 255; c >= 0; c--) { // @sort @leafOrder=reverse
        if (weight[c] == 0) // @leafOrder=symbol|reverse
    for (int i = 0; text[i] != '\0'; i++) { // @sort @leafOrder=first-seen
        unsigned char c = text[i]; // @sort @leafOrder=first-seen
        if (strchr(text, c) != text + i) // @leafOrder=first-seen
            continue;
        int k = n++; // @sort
        while (k > 0 // @sort
               && weight[symbols[k - 1]] < weight[c]) { // @sort
            symbols[k] = symbols[k - 1]; // @sort
            k--; // @sort
        }
        symbols[k] = c; // @sort
    }
    return n > 0 ? cut(symbols, n, weight) : NULL;
}
