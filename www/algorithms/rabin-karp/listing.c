#include <ctype.h> // @digits=letters|rank
#include <stdint.h>
#include <string.h>

uint64_t value(unsigned char a) {
    return a; // @digits=code
    return tolower(a) - 'a'; // @digits=letters
    return tolower(a) - 'a' + 1; // @digits=rank
    return a - '0'; // @digits=decimal
}

uint64_t hash_of(const char *u, int m,
                 uint64_t b, uint64_t q) {
    uint64_t h = 0;
    for (int k = 0; k < m; k++)
        h = (h * b + value(u[k])) % q;
    return h;
}

int search(const char *t, const char *x,
           uint64_t b, uint64_t q, // @stop=all
           int matches[]) { // @stop=all
           uint64_t b, uint64_t q) { // @stop=first
    int n = strlen(t), m = strlen(x);
    uint64_t hx = hash_of(x, m, b, q); // @patternHash
    uint64_t p = 1; // @power
    for (int k = 1; k < m; k++) // @power
        p = p * b % q; // @power
    if (m > n)
        return 0; // @stop=all
        return -1; // @stop=first
    uint64_t h = hash_of(t, m, b, q); // @hash-first
    int found = 0; // @stop=all
    for (int i = 0; i <= n - m; i++) {
        if (i > 0) {
            h += q - value(t[i - 1]) * p % q; // @hash
            h = h % q * b + value(t[i + m - 1]); // @hash
            h %= q; // @hash
        }
        if (h == hx) { // @hash @hash-first
            int j = 0; // @verify=true
            while (j < m && t[i + j] == x[j]) // @compare @verify=true
                j++; // @verify=true
            if (j == m) // @collision @verify=true
                matches[found++] = i; // @match @stop=all @verify=true
                return i; // @match @stop=first @verify=true
            matches[found++] = i; // @match @collision @stop=all @verify=false
            return i; // @match @collision @stop=first @verify=false
        }
    }
    return found; // @stop=all
    return -1; // @stop=first
}
