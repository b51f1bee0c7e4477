#include <string.h>

int search(const char *t, const char *x, // @stop=all
           int matches[]) { // @stop=all
int search(const char *t, const char *x) { // @stop=first
    int n = strlen(t), m = strlen(x);
    int d[256];
    for (int a = 0; a < 256; a++)
        d[a] = m;
    for (int k = 0; k < m - 1; k++)
        d[(unsigned char)x[k]] = m - 1 - k; // @shift-table
    int s[256]; // @stop=all @afterMatch=next-symbol
    for (int a = 0; a < 256; a++) // @stop=all @afterMatch=next-symbol
        s[a] = m + 1; // @stop=all @afterMatch=next-symbol
    for (int k = 0; k < m; k++) // @stop=all @afterMatch=next-symbol
        s[(unsigned char)x[k]] = m - k; // @stop=all @afterMatch=next-symbol
    int found = 0; // @stop=all
    int i = 0;
    while (i <= n - m) {
        int j = m - 1;
        while (j >= 0 && t[i + j] == x[j]) // @compare
            j--;
        if (j < 0) {
            matches[found++] = i; // @match @stop=all
            return i; // @match @stop=first
            i++; // @shift-one @stop=all @afterMatch=one
            if (i + m == n) // @stop=all @afterMatch=next-symbol
                break; // @stop=all @afterMatch=next-symbol
            i += s[(unsigned char)t[i + m]]; // @shift-next @stop=all @afterMatch=next-symbol
        } else { // @stop=all @afterMatch=one|next-symbol
            i += d[(unsigned char)t[i + m - 1]]; // @shift @stop=all @afterMatch=one|next-symbol
        }
        i += d[(unsigned char)t[i + m - 1]]; // @shift @stop=all @afterMatch=table
        i += d[(unsigned char)t[i + m - 1]]; // @shift @stop=first
    }
    return found; // @stop=all
    return -1; // @stop=first
}
