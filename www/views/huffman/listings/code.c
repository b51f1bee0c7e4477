#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct tree {
    unsigned char c;
    struct tree *l, *r;
} tree;

tree *new_tree(int c, tree *l, tree *r) {
    tree *node = malloc(sizeof(tree));
    *node = (tree){c, l, r};
    return node;
}

void free_tree(tree *node) {
    if (node == NULL)
        return;
    free_tree(node->l);
    free_tree(node->r);
    free(node);
}

bool is_leaf(const tree *node) {
    return node->l == NULL;
}

// @build

void read_codes(const tree *node, const char *path, char code[256][256]) {
    if (is_leaf(node)) {
        strcpy(code[node->c], *path ? path : "0"); // @code
        return;
    }
    char longer[256];
    sprintf(longer, "%s0", path);
    read_codes(node->l, longer, code);
    sprintf(longer, "%s1", path);
    read_codes(node->r, longer, code);
}

void encode(const char *text, char code[256][256], FILE *out) {
    for (int i = 0; text[i] != '\0'; i++)
        fputs(code[(unsigned char)text[i]], out); // @encode
}

void decode(const char *bits, const tree *root, FILE *out) {
    const tree *node = root;
    for (int i = 0; bits[i] != '\0'; i++) {
        if (!is_leaf(node))
            node = bits[i] == '0' ? node->l : node->r; // @descend
        if (is_leaf(node)) {
            fputc(node->c, out); // @output
            node = root; // @output
        }
    }
}

void serialise(const tree *node, FILE *out) {
    if (is_leaf(node)) {
        fprintf(out, "*%c", node->c); // @write-leaf
    } else {
        fputc('#', out); // @write-node
        serialise(node->l, out);
        serialise(node->r, out);
    }
}

tree *read_tree(FILE *marks) {
    if (fgetc(marks) == '*')
        return new_tree(fgetc(marks), NULL, NULL); // @read-leaf
    tree *l = read_tree(marks); // @read-node
    tree *r = read_tree(marks); // @read-node
    return new_tree(0, l, r);
}
