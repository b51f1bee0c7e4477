#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    int index;
    char symbol;
} token;

typedef struct trie {
    int index;
    struct trie *child[256];
} trie;

void free_trie(trie *w) {
    for (int c = 0; c < 256; c++)
        if (w->child[c] != NULL)
            free_trie(w->child[c]);
    free(w);
}

int encode(const char *text, token tokens[]) {
    trie *D = calloc(1, sizeof(trie)), *w = D; // @start
    int n = 0;
    for (int i = 0; text[i] != '\0'; i++) {
        unsigned char c = text[i];
        if (w->child[c] != NULL) { // @find
            w = w->child[c]; // @find
        } else {
            tokens[n++] = (token){w->index, c}; // @emit
            w->child[c] = calloc(1, sizeof(trie)); // @emit
            w->child[c]->index = n; // @emit
            w = D; // @emit
        }
    }
    if (w != D)
        tokens[n++] = (token){w->index, '\0'}; // @flush
    free_trie(D);
    return n;
}

void write_phrase(const token tokens[], int k, FILE *out) {
    if (k == 0)
        return;
    token t = tokens[k - 1];
    write_phrase(tokens, t.index, out);
    if (t.symbol != '\0')
        fputc(t.symbol, out);
}

bool decode(const token tokens[], int n, FILE *out) { // @decode-start
    for (int k = 1; k <= n; k++) {
        if (tokens[k - 1].index >= k)
            return false; // @fail
        write_phrase(tokens, k, out); // @read
    }
    return true;
}
