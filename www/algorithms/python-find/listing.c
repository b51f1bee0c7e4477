#include <stdint.h>
#include <string.h>

uint64_t bit(unsigned char a) {
    return (uint64_t)1 << (a % 64);
}

int search(const char *t, const char *x, // @stop=all
           int matches[]) { // @stop=all
int search(const char *t, const char *x) { // @stop=first
    int n = strlen(t), m = strlen(x);
    uint64_t mask = 0;
    for (int k = 0; k < m; k++)
        mask |= bit(x[k]); // @mask
    int gap = m; // @gap-whole
    for (int k = 0; k < m - 1; k++)
        if (x[k] == x[m - 1]) // @pattern-compare
            gap = m - 1 - k; // @gap
    int found = 0; // @stop=all
    int i = 0;
    while (i <= n - m) {
        int j = 0, s = 1;
        if (t[i + m - 1] == x[m - 1]) { // @compare-last
            while (j < m - 1 && t[i + j] == x[j]) // @compare
                j++;
            if (j == m - 1) {
                matches[found++] = i; // @match @stop=all
                return i; // @match @stop=first
                i++; // @shift-one @stop=all
                continue; // @stop=all
            }
            s = gap;
        }
        if (i + m == n)
            break;
        if (mask & bit(t[i + m]))
            i += s; // @shift
        else
            i += m + 1; // @jump
    }
    return found; // @stop=all
    return -1; // @stop=first
}
