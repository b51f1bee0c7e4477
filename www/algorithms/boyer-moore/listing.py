def fits(x, j, s):
    for k in range(max(j + 1, s), len(x)):
        if x[k - s] != x[k]:
            return False
    return j < s or x[j - s] != x[j]  # @goodSuffix=strong
    return True  # @goodSuffix=weak

def shift(x, j):
    s = 1
    while not fits(x, j, s):
        s += 1
    return s

def search(t, x):
    t, x = t.encode(), x.encode()  # @unit=byte
    n, m = len(t), len(x)
    last = {}  # @badCharacter=except-last|whole-pattern
    last = [{} for j in range(m)]  # @badCharacter=before-mismatch
    for k in range(m - 1):  # @badCharacter=except-last|before-mismatch
    for k in range(m):  # @badCharacter=whole-pattern
        last[x[k]] = k  # @lastPosition @badCharacter=except-last|whole-pattern
        for j in range(k + 1, m):  # @badCharacter=before-mismatch
            last[j][x[k]] = k  # @lastPosition @badCharacter=before-mismatch
    s = [shift(x, j) for j in range(m)]  # @pattern-compare @suffix @goodSuffix
    p = shift(x, -1)  # @period
    matches = []  # @stop=all
    i = 0  # @galil=false
    i = known = 0  # @galil=true
    while i <= n - m:
        j = m - 1
        while j >= 0 and t[i + j] == x[j]:  # @compare @galil=false
        while j >= known and t[i + j] == x[j]:  # @compare @galil=true
            j -= 1
        if j < 0:  # @galil=false
        if j < known:  # @galil=true
            matches.append(i)  # @match @stop=all
            return i  # @match @stop=first
            i += p  # @shift-match @stop=all
            known = m - p  # @shift-match @stop=all @galil=true
        else:
            k = last.get(t[i + j], -1)  # @shift @badCharacter=except-last|whole-pattern
            k = last[j].get(t[i + j], -1)  # @shift @badCharacter=before-mismatch
            i += max(j - k, s[j])  # @shift
            known = 0  # @galil=true
    return matches  # @stop=all
    return None  # @stop=first
