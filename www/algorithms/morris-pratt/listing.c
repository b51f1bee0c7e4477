#include <stdlib.h>
#include <string.h>

int *fallbacks(const char *x, int m) {
    int *f = malloc((m + 1) * sizeof(int));
    f[0] = -1; // @fallback-first
    int k = -1;
    for (int j = 1; j <= m; j++) {
        while (k >= 0 && x[k] != x[j - 1]) // @pattern-compare
            k = f[k];
        k++;
        f[j] = k; // @fallback @algorithm=morris-pratt
        if (j < m && x[k] == x[j]) // @next-compare @algorithm=kmp
            f[j] = f[k]; // @fallback-further @algorithm=kmp
        else // @algorithm=kmp
            f[j] = k; // @fallback @algorithm=kmp
    }
    return f;
}

int search(const char *t, const char *x, // @stop=all
           int matches[]) { // @stop=all
int search(const char *t, const char *x) { // @stop=first
    int n = strlen(t), m = strlen(x);
    int *f = fallbacks(x, m);
    int found = 0; // @stop=all
    int j = 0;
    for (int p = 0; m <= n && p < n; p++) {
        while (j >= 0 && t[p] != x[j]) // @compare
            j = f[j]; // @shift
        j++;
        if (j == m) {
            matches[found++] = p - m + 1; // @match @stop=all
            free(f); // @stop=first
            return p - m + 1; // @match @stop=first
            j = f[m]; // @shift-match @stop=all
        }
    }
    free(f);
    return found; // @stop=all
    return -1; // @stop=first
}
