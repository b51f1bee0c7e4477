ALPHABET = [chr(k) for k in range(256)]  # @alphabet=bytes
ALPHABET = [chr(k) for k in range(128)]  # @alphabet=ascii
  # @alphabet=bytes|ascii
def encode(text, alphabet, first=0):  # @fixed=false
def encode(text, alphabet, width, first=0):  # @fixed=true
    text = text.encode().decode("latin-1")  # @unit=byte
    D, w = {}, ""  # @start
    for k, c in enumerate(alphabet, first):  # @start
        D[c] = k  # @start
    free = first + len(alphabet)
    clear_code, free = free, free + 1  # @clear=true
    end_code, free = free, free + 1  # @end=true
    codes = []  # @clear=false
    codes = [clear_code]  # @clear @clear=true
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
    free = first + len(alphabet)
    clear_code, free = free, free + 1  # @clear=true
    end_code, free = free, free + 1  # @end=true
    text = p = ""
    learnt = free  # @clear=true
    for k in codes:
        if k == clear_code:  # @decode-clear @clear=true
            D = dict(enumerate(alphabet, first))  # @decode-clear @clear=true
            free, p = learnt, ""  # @decode-clear @clear=true
            continue  # @clear=true
        if k == end_code:  # @decode-end @end=true
            break  # @decode-end @end=true
        if k in D:
            w = D[k]  # @read
        elif p and k == free:  # @fixed=false
        elif p and k == free < 2 ** width:  # @fixed=true
            w = p + p[0]  # @pending
        else:
            raise ValueError(k)  # @fail
        if p:  # @fixed=false
        if p and free < 2 ** width:  # @fixed=true
            D[free] = p + w[0]  # @read @pending
            free += 1  # @read @pending
        text, p = text + w, w
    return text  # @unit=char
    return text.encode("latin-1").decode()  # @unit=byte
