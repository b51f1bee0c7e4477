#include <string.h>

int search(const char *t, const char *x, // @stop=all
           int matches[]) { // @stop=all
int search(const char *t, const char *x) { // @stop=first
    int n = strlen(t), m = strlen(x);
    int d[256];
    for (int a = 0; a < 256; a++)
        d[a] = m + 1;
    for (int k = 0; k < m; k++)
        d[(unsigned char)x[k]] = m - k; // @shift-table
    int found = 0; // @stop=all
    int i = 0;
    while (i <= n - m) {
        int j = 0;
        while (j < m && t[i + j] == x[j]) // @compare
            j++;
        if (j == m)
            matches[found++] = i; // @match @stop=all
            return i; // @match @stop=first
        if (i + m == n)
            break;
        i += d[(unsigned char)t[i + m]]; // @shift
    }
    return found; // @stop=all
    return -1; // @stop=first
}
