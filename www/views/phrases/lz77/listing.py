def encode(text, window, max_length):
    text = text.encode().decode("latin-1")  # @unit=byte
    tokens, i = [], 0  # @start
    while i < len(text):
        d = n = 0
        most = min(max_length, len(text) - i)
        for back in range(1, min(i, window) + 1):  # @find
            k = 0
            while (k < most and  # @find
                   text[i - back + k] == text[i + k]):  # @find
                k += 1  # @find
            if k > n:  # @find
                d, n = back, k  # @find
        c = text[i + n:i + n + 1]
        tokens.append((d, n, c))  # @emit
        i += n + 1  # @emit
    return tokens

def decode(tokens):
    text = ""  # @decode-start
    for d, n, c in tokens:
        if d > len(text) or d == 0 < n:
            raise ValueError(d)  # @fail
        for _ in range(n):  # @read
            text += text[-d]  # @read
        text += c  # @read
    return text  # @unit=char
    return text.encode("latin-1").decode()  # @unit=byte
