#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

bool fits(const char *x, int m, int j, int s) {
    for (int k = j + 1; k < m; k++)
        if (k >= s && x[k - s] != x[k])
            return false;
    return j < s || x[j - s] != x[j]; // @goodSuffix=strong
    return true; // @goodSuffix=weak
}

int shift(const char *x, int m, int j) {
    int s = 1;
    while (!fits(x, m, j, s))
        s++;
    return s; // @period @stop=first
    return s; // @stop=all
}

int search(const char *t, const char *x, // @stop=all
           int matches[]) { // @stop=all
int search(const char *t, const char *x) { // @stop=first
    int n = strlen(t), m = strlen(x);
    int last[256]; // @badCharacter=except-last|whole-pattern
    int (*last)[256] = calloc(m, sizeof *last); // @badCharacter=before-mismatch
    for (int a = 0; a < 256; a++)
        last[a] = -1; // @badCharacter=except-last|whole-pattern
        for (int j = 0; j < m; j++) // @badCharacter=before-mismatch
            last[j][a] = -1; // @badCharacter=before-mismatch
    for (int k = 0; k < m - 1; k++) // @badCharacter=except-last|before-mismatch
    for (int k = 0; k < m; k++) // @badCharacter=whole-pattern
        last[(unsigned char)x[k]] = k; // @lastPosition @badCharacter=except-last|whole-pattern
        for (int j = k + 1; j < m; j++) // @badCharacter=before-mismatch
            last[j][(unsigned char)x[k]] = k; // @lastPosition @badCharacter=before-mismatch
    int *s = malloc(m * sizeof(int));
    for (int j = 0; j < m; j++)
        s[j] = shift(x, m, j); // @pattern-compare @suffix @goodSuffix
    int p = shift(x, m, -1); // @period @stop=all
    int found = 0; // @stop=all
    int i = 0; // @galil=false
    int i = 0, known = 0; // @galil=true
    while (i <= n - m) {
        int j = m - 1;
        while (j >= 0 && t[i + j] == x[j]) // @compare @galil=false
        while (j >= known && t[i + j] == x[j]) // @compare @galil=true
            j--;
        if (j < 0) { // @galil=false
        if (j < known) { // @galil=true
            matches[found++] = i; // @match @stop=all
            free(last); // @stop=first @badCharacter=before-mismatch
            free(s); // @stop=first
            return i; // @match @stop=first
            i += p; // @shift-match @stop=all
            known = m - p; // @shift-match @stop=all @galil=true
        } else {
            unsigned char a = t[i + j]; // @shift
            int k = last[a]; // @shift @badCharacter=except-last|whole-pattern
            int k = last[j][a]; // @shift @badCharacter=before-mismatch
            i += j - k > s[j] ? j - k : s[j]; // @shift
            known = 0; // @galil=true
        }
    }
    free(last); // @badCharacter=before-mismatch
    free(s);
    return found; // @stop=all
    return -1; // @stop=first
}
