#include <stdbool.h>

typedef struct {
    int distance, length;
    char symbol;
} token;

int encode(const char *text, int window, int max_length, token tokens[]) {
    int i = 0, size = 0; // @start
    while (text[i] != '\0') {
        int d = 0, n = 0;
        for (int back = 1; // @find
             back <= i && back <= window; back++) { // @find
            int k = 0;
            while (k < max_length && // @find
                   text[i - back + k] == text[i + k]) // @find
                k++; // @find
            if (k > n) { // @find
                d = back; // @find
                n = k; // @find
            }
        }
        char c = text[i + n];
        tokens[size++] = (token){d, n, c}; // @emit
        i += c == '\0' ? n : n + 1; // @emit
    }
    return size;
}

bool decode(const token tokens[], int size, char text[]) {
    int i = 0; // @decode-start
    for (int k = 0; k < size; k++) {
        int d = tokens[k].distance;
        int n = tokens[k].length;
        if (d > i || (d == 0 && n > 0))
            return false; // @fail
        for (; n > 0; n--, i++) // @read
            text[i] = text[i - d]; // @read
        if (tokens[k].symbol != '\0')
            text[i++] = tokens[k].symbol; // @read
    }
    text[i] = '\0';
    return true;
}
