ALPHABET = [chr(k) for k in range(256)]  # @alphabet=bytes
ALPHABET = [chr(k) for k in range(128)]  # @alphabet=ascii
  # @alphabet=bytes|ascii
def encode(text, alphabet, first=0):  # @fixed=false
def encode(text, alphabet, width, first=0):  # @fixed=true
    text = text.encode().decode("latin-1")  # @unit=byte
    D, w = {}, ""  # @start
    for k, c in enumerate(alphabet, first):  # @start
        D[c] = k  # @start
    free = first + len(alphabet)  # @end=false
    end_code = first + len(alphabet)  # @end=true
    free = end_code + 1  # @end=true
    codes = []
    for c in text:
        if w + c in D:
            w += c  # @extend
        else:
            codes.append(D[w])  # @emit
            D[w + c] = free  # @emit @fixed=false
            free += 1  # @emit @fixed=false
            if free < 2 ** width:  # @emit @fixed=true
                D[w + c] = free  # @emit @fixed=true
                free += 1  # @emit @fixed=true
            w = c  # @emit
    if w:
        codes.append(D[w])  # @flush
    codes.append(end_code)  # @end @end=true
    return codes

def decode(codes, alphabet, first=0):  # @fixed=false
def decode(codes, alphabet, width, first=0):  # @fixed=true
    D = dict(enumerate(alphabet, first))  # @decode-start
    free = first + len(alphabet)  # @end=false
    end_code = first + len(alphabet)  # @end=true
    free = end_code + 1  # @end=true
    text = p = ""
    for k in codes:
        if k == end_code:  # @decode-end @end=true
            break  # @decode-end @end=true
        if k in D:
            w = D[k]  # @known
        elif p and k == free:  # @fixed=false
        elif p and k == free < 2 ** width:  # @fixed=true
            w = p + p[0]  # @pending
        else:
            raise ValueError(k)  # @fail
        if p:  # @fixed=false
        if p and free < 2 ** width:  # @fixed=true
            D[free] = p + w[0]  # @known @pending
            free += 1  # @known @pending
        text, p = text + w, w
    return text  # @unit=char
    return text.encode("latin-1").decode()  # @unit=byte
