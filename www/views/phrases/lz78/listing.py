def encode(text):
    text = text.encode().decode("latin-1")  # @unit=byte
    D, w, tokens = {"": 0}, "", []  # @start
    for c in text:
        if w + c in D:  # @find
            w += c  # @find
        else:
            tokens.append((D[w], c))  # @emit
            D[w + c] = len(D)  # @emit
            w = ""  # @emit
    if w:
        tokens.append((D[w], ""))  # @flush
    return tokens

def decode(tokens):
    D = [""]  # @decode-start
    for k, c in tokens:
        if k >= len(D):
            raise ValueError(k)  # @fail
        D.append(D[k] + c)  # @read
    return "".join(D)  # @unit=char
    return "".join(D).encode("latin-1").decode()  # @unit=byte
