def value(a):
    return ord(a)  # @unit=char @digits=code
    return ord(a.lower()) - ord("a")  # @unit=char @digits=letters
    return ord(a.lower()) - ord("a") + 1  # @unit=char @digits=rank
    return int(a)  # @unit=char @digits=decimal
    return a  # @unit=byte @digits=code
    return ord(chr(a).lower()) - ord("a")  # @unit=byte @digits=letters
    return ord(chr(a).lower()) - ord("a") + 1  # @unit=byte @digits=rank
    return a - ord("0")  # @unit=byte @digits=decimal

def hash_of(u, b, q):
    h = 0
    for a in u:
        h = (h * b + value(a)) % q
    return h

def search(t, x, b, q):
    t, x = t.encode(), x.encode()  # @unit=byte
    n, m = len(t), len(x)
    hx = hash_of(x, b, q)  # @patternHash
    p = pow(b, m - 1, q)  # @power
    h = hash_of(t[:m], b, q)  # @hash-first
    matches = []  # @stop=all
    for i in range(n - m + 1):
        if i > 0:
            h -= value(t[i - 1]) * p  # @hash
            h = h * b + value(t[i + m - 1])  # @hash
            h %= q  # @hash
        if h == hx:  # @hash @hash-first
            j = 0  # @verify=true
            while j < m and t[i + j] == x[j]:  # @compare @verify=true
                j += 1  # @verify=true
            if j == m:  # @collision @verify=true
                matches.append(i)  # @match @stop=all @verify=true
                return i  # @match @stop=first @verify=true
            matches.append(i)  # @match @collision @stop=all @verify=false
            return i  # @match @collision @stop=first @verify=false
    return matches  # @stop=all
    return None  # @stop=first
