#include <string.h>

int search(const char *t, const char *x, // @stop=all
           int matches[]) { // @stop=all
int search(const char *t, const char *x) { // @stop=first
    int n = strlen(t), m = strlen(x);
    if (m > n) // @overhang=true
        return 0; // @overhang=true @stop=all
        return -1; // @overhang=true @stop=first
    int found = 0; // @stop=all
    int i = 0;
    while (i <= n - m) { // @overhang=false
    while (i < n) { // @overhang=true
        int j = 0;
        while (j < m && t[i + j] == x[j]) // @compare @overhang=false
        while (j < m && i + j < n // @compare @overhang=true
               && t[i + j] == x[j]) // @compare @overhang=true
            j++;
        if (j == m)
            matches[found++] = i; // @match @stop=all
            return i; // @match @stop=first
        else if (i + j == n) // @overhang=true
            break; // @overhang=true
        i++; // @shift-one
    }
    return found; // @stop=all
    return -1; // @stop=first
}
