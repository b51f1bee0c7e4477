#include <string.h>

int search(const char *t, const char *x, // @stop=all
           int matches[]) { // @stop=all
int search(const char *t, const char *x) { // @stop=first
    int n = strlen(t), m = strlen(x);
    int found = 0; // @stop=all
    int i = 0;
    while (i <= n - m) {
        int j = 0;
        while (j < m && t[i + j] == x[j]) // @compare
            j++;
        if (j == m)
            matches[found++] = i; // @match @stop=all
            return i; // @match @stop=first
        i++; // @shift-one
    }
    return found; // @stop=all
    return -1; // @stop=first
}
