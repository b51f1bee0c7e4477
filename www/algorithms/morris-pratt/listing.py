def fallbacks(x):
    m = len(x)
    f = [-1] * (m + 1)  # @fallback-first
    k = -1
    for j in range(1, m + 1):
        while k >= 0 and x[k] != x[j - 1]:  # @pattern-compare
            k = f[k]
        k += 1
        f[j] = k  # @fallback @algorithm=morris-pratt
        if j < m and x[k] == x[j]:  # @next-compare @algorithm=kmp
            f[j] = f[k]  # @fallback-further @algorithm=kmp
        else:  # @algorithm=kmp
            f[j] = k  # @fallback @algorithm=kmp
    return f

def search(t, x):
    t, x = t.encode(), x.encode()  # @unit=byte
    n, m = len(t), len(x)
    f = fallbacks(x)
    if m > n:
        return []  # @stop=all
        return None  # @stop=first
    matches = []  # @stop=all
    j = 0
    for p in range(n):
        while j >= 0 and t[p] != x[j]:  # @compare
            j = f[j]  # @shift
        j += 1
        if j == m:
            matches.append(p - m + 1)  # @match @stop=all
            return p - m + 1  # @match @stop=first
            j = f[m]  # @shift-match @stop=all
    return matches  # @stop=all
    return None  # @stop=first
