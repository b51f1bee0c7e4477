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
            continue; // @stop=all @afterMatch=one
        }
        i += d[(unsigned char)t[i + m - 1]]; // @shift
    }
    return found; // @stop=all
    return -1; // @stop=first
}
