def bit(a):
    return 1 << (ord(a) % 64)  # @unit=char
    return 1 << (a % 64)  # @unit=byte

def search(t, x):
    t, x = t.encode(), x.encode()  # @unit=byte
    n, m = len(t), len(x)
    mask = 0
    for k in range(m):
        mask |= bit(x[k])  # @mask
    gap = m  # @gap-whole
    for k in range(m - 1):
        if x[k] == x[m - 1]:  # @pattern-compare
            gap = m - 1 - k  # @gap
    matches = []  # @stop=all
    i = 0
    while i <= n - m:
        j, s = 0, 1
        if t[i + m - 1] == x[m - 1]:  # @compare-last
            while j < m - 1 and t[i + j] == x[j]:  # @compare
                j += 1
            if j == m - 1:
                matches.append(i)  # @match @stop=all
                return i  # @match @stop=first
                i += 1  # @shift-one @stop=all
                continue  # @stop=all
            s = gap
        if i + m == n:
            break
        if mask & bit(t[i + m]):
            i += s  # @shift
        else:
            i += m + 1  # @jump
    return matches  # @stop=all
    return None  # @stop=first
