def encode(text, max_run):
    text = text.encode()  # @unit=byte
    tokens, i = [], 0  # @start
    while i < len(text):
        c, n = text[i], 1  # @find
        while (i + n < len(text) and n < max_run  # @find
               and text[i + n] == c):  # @find
            n += 1  # @find
        tokens.append((n, c))  # @emit @first=count
        tokens.append((c, n))  # @emit @first=symbol
        i += n  # @emit
    return tokens

def decode(tokens):
    text = []  # @decode-start
    for n, c in tokens:  # @first=count
    for c, n in tokens:  # @first=symbol
        if n < 1:
            raise ValueError(n)  # @fail
        text += [c] * n  # @read
    return "".join(text)  # @unit=char @numbers=false
    return bytes(text).decode()  # @unit=byte
    return text  # @numbers=true
