typedef struct {
    int count; // @first=count
    char symbol; // @numbers=false
    int symbol; // @numbers=true
    int count; // @first=symbol
} token;

int encode(const char *text, int size, // @numbers=false
int encode(const int text[], int size, // @numbers=true
           int max_run, token tokens[]) {
    int i = 0, k = 0; // @start
    while (i < size) {
        int n = 1; // @find
        while (i + n < size && n < max_run // @find
               && text[i + n] == text[i]) // @find
            n++; // @find
        tokens[k++] = (token){n, text[i]}; // @emit @first=count
        tokens[k++] = (token){text[i], n}; // @emit @first=symbol
        i += n; // @emit
    }
    return k;
}

int decode(const token tokens[], int count,
           char text[]) { // @numbers=false
           int text[]) { // @numbers=true
    int size = 0; // @decode-start
    for (int k = 0; k < count; k++) {
        if (tokens[k].count < 1)
            return -1; // @fail
        for (int n = 0; n < tokens[k].count; n++) // @read
            text[size++] = tokens[k].symbol; // @read
    }
    return size;
}
