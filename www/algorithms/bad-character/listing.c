#include <stdlib.h> // @badCharacter=before-mismatch
#include <string.h>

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
    int s[256]; // @stop=all @afterMatch=next-symbol @badCharacter=except-last|before-mismatch
    for (int a = 0; a < 256; a++) // @stop=all @afterMatch=next-symbol @badCharacter=except-last|before-mismatch
        s[a] = m + 1; // @stop=all @afterMatch=next-symbol @badCharacter=except-last|before-mismatch
    for (int k = 0; k < m; k++) // @stop=all @afterMatch=next-symbol @badCharacter=except-last|before-mismatch
        s[(unsigned char)x[k]] = m - k; // @stop=all @afterMatch=next-symbol @badCharacter=except-last|before-mismatch
    int found = 0; // @stop=all
    int i = 0;
    while (i <= n - m) {
        int j = m - 1;
        while (j >= 0 && t[i + j] == x[j]) // @compare
            j--;
        if (j < 0) {
            matches[found++] = i; // @match @stop=all
            free(last); // @stop=first @badCharacter=before-mismatch
            return i; // @match @stop=first
            i++; // @shift-one @stop=all @afterMatch=one|table
            if (i + m == n) // @stop=all @afterMatch=next-symbol
                break; // @stop=all @afterMatch=next-symbol
            i += s[(unsigned char)t[i + m]]; // @shift-next @stop=all @afterMatch=next-symbol @badCharacter=except-last|before-mismatch
            i += m - last[(unsigned char)t[i + m]]; // @shift-next @stop=all @afterMatch=next-symbol @badCharacter=whole-pattern
        } else {
            unsigned char a = t[i + j]; // @shift
            int k = last[a]; // @shift @badCharacter=except-last|whole-pattern
            int k = last[j][a]; // @shift @badCharacter=before-mismatch
            i += j - k > 1 ? j - k : 1; // @shift
        }
    }
    free(last); // @badCharacter=before-mismatch
    return found; // @stop=all
    return -1; // @stop=first
}
