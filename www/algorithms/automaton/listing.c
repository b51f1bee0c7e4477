#include <stdlib.h>
#include <string.h>

typedef int row[256];

row *automaton(const char *x, int m) {
    row *delta = calloc(m + 1, sizeof(row));
    delta[0][(unsigned char)x[0]] = 1; // @edge-first
    int b = 0;
    for (int q = 1; q <= m; q++) {
        for (int a = 0; a < 256; a++)
            delta[q][a] = delta[b][a]; // @edge-back
        if (q < m) {
            unsigned char a = x[q];
            delta[q][a] = q + 1; // @edge
            b = delta[b][a];
        }
    }
    return delta;
}

int search(const char *t, const char *x, // @stop=all
           int matches[]) { // @stop=all
int search(const char *t, const char *x) { // @stop=first
    int n = strlen(t), m = strlen(x);
    row *delta = automaton(x, m);
    int found = 0; // @stop=all
    int q = 0;
    for (int p = 0; p < n; p++) {
        q = delta[q][(unsigned char)t[p]]; // @transition
        if (q == m) {
            matches[found++] = p - m + 1; // @match @stop=all
            free(delta); // @stop=first
            return p - m + 1; // @match @stop=first
        }
    }
    free(delta);
    return found; // @stop=all
    return -1; // @stop=first
}
