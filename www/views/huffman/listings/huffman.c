typedef struct {
    int weight, rank;
    tree *root;
} item;

bool is_before(item u, item v) {
    if (u.weight != v.weight)
        return u.weight < v.weight;
    return u.rank < v.rank;
}

void insert(item queue[], int n, item u) {
    while (n > 0 && is_before(queue[n - 1], u)) {
        queue[n] = queue[n - 1];
        n--;
    }
    queue[n] = u;
}

tree *build(const char *text) {
    int weight[256] = {0};
    for (int i = 0; text[i] != '\0'; i++)
        weight[(unsigned char)text[i]]++; // @count
    item queue[256];
    int n = 0, rank = 0;
    for (int c = 0; c < 256; c++) { // @leaves @leafOrder=symbol
    for (int c = 255; c >= 0; c--) { // @leaves @leafOrder=reverse
    for (int i = 0; text[i] != '\0'; i++) { // @leaves @leafOrder=first-seen
        unsigned char c = text[i]; // @leaves @leafOrder=first-seen
        if (weight[c] == 0)
            continue;
        tree *leaf = new_tree(c, NULL, NULL); // @leaves
        item u = {weight[c], ++rank, leaf}; // @leaves
        insert(queue, n++, u); // @leaves
        weight[c] = 0; // @leafOrder=first-seen
    }
    while (n > 1) {
        item u = queue[--n]; // @take
        item v = queue[--n]; // @take
        tree *node = new_tree(0, u.root, v.root); // @join @lighter=left
        tree *node = new_tree(0, v.root, u.root); // @join @lighter=right
        rank++; // @join
        item w = {u.weight + v.weight, rank, node}; // @join @ties=merged-last
        item w = {u.weight + v.weight, -rank, node}; // @join @ties=merged-first
        int early = rank - 512; // @join @ties=before-leaves
        item w = {u.weight + v.weight, early, node}; // @join @ties=before-leaves
        insert(queue, n++, w); // @join
    }
    return n == 1 ? queue[0].root : NULL;
}
