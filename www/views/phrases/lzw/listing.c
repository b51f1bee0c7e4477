#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int fill(char alphabet[]) { // @alphabet=bytes|ascii
    int size = 256; // @alphabet=bytes
    int size = 128; // @alphabet=ascii
    for (int k = 0; k < size; k++) // @alphabet=bytes|ascii
        alphabet[k] = k; // @alphabet=bytes|ascii
    return size; // @alphabet=bytes|ascii
} // @alphabet=bytes|ascii
// @alphabet=bytes|ascii
typedef struct trie {
    int code;
    struct trie *child[256];
} trie;

void add(trie *w, unsigned char c, int code) {
    w->child[c] = calloc(1, sizeof(trie));
    w->child[c]->code = code;
}

void free_trie(trie *w) {
    for (int c = 0; c < 256; c++)
        if (w->child[c] != NULL)
            free_trie(w->child[c]);
    free(w);
}

int encode(const char *text,
           const char *alphabet, int size,
           int first, int codes[]) { // @fixed=false
           int width, int first, int codes[]) { // @fixed=true
    trie *D = calloc(1, sizeof(trie)), *w = D; // @start
    int next = first, n = 0;
    for (int k = 0; k < size; k++) // @start
        add(D, alphabet[k], next++); // @start
    int clear_code = next++; // @clear=true
    codes[n++] = clear_code; // @clear @clear=true
    int end_code = next++; // @end=true
    for (int i = 0; text[i] != '\0'; i++) {
        unsigned char c = text[i];
        if (w->child[c] != NULL) {
            w = w->child[c]; // @extend
        } else {
            codes[n++] = w->code; // @emit
            add(w, c, next++); // @emit @fixed=false
            if (next < 1LL << width) // @emit @fixed=true
                add(w, c, next++); // @emit @fixed=true
            w = D->child[c]; // @emit
        }
    }
    if (w != D)
        codes[n++] = w->code; // @flush
    codes[n++] = end_code; // @end @end=true
    free_trie(D);
    return n;
}

char *extend(const char *p, char c) {
    char *w = malloc(strlen(p) + 2);
    sprintf(w, "%s%c", p, c);
    return w;
}

bool decode(const int codes[], int n,
            const char *alphabet, int size,
            int first, FILE *out) { // @fixed=false
            int width, int first, FILE *out) { // @fixed=true
    char **D = calloc(first + size + n + 2, // @decode-start
                      sizeof(char *)); // @decode-start
    int next = first;
    for (int k = 0; k < size; k++) // @decode-start
        D[next++] = extend("", alphabet[k]); // @decode-start
    int clear_code = next++; // @clear=true
    int end_code = next++; // @end=true
    int learnt = next; // @clear=true
    const char *p = NULL;
    bool is_valid = true;
    for (int i = 0; i < n; i++) {
        int k = codes[i];
        if (k == clear_code) { // @decode-clear @clear=true
            while (next > learnt) // @decode-clear @clear=true
                free(D[--next]); // @decode-clear @clear=true
            p = NULL; // @decode-clear @clear=true
            continue; // @clear=true
        } // @clear=true
        if (k == end_code) // @decode-end @end=true
            break; // @decode-end @end=true
        bool grows = p != NULL; // @fixed=false
        bool grows = p != NULL && next < 1LL << width; // @fixed=true
        if (first <= k && k < next) { // @read
            if (grows) // @read
                D[next++] = extend(p, D[k][0]); // @read
        } else if (grows && k == next) { // @pending
            D[next++] = extend(p, p[0]); // @pending
        } else {
            is_valid = false; // @fail
            break; // @fail
        }
        p = D[k];
        fputs(p, out);
    }
    for (int k = first; k < next; k++)
        free(D[k]);
    free(D);
    return is_valid;
}
