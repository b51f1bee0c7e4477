def search(t, x):
    t, x = t.encode(), x.encode()  # @unit=byte
    n, m = len(t), len(x)
    d = {}
    for k in range(m):
        d[x[k]] = m - k  # @shift-table
    matches = []  # @stop=all
    i = 0
    while i <= n - m:
        j = 0
        while j < m and t[i + j] == x[j]:  # @compare
            j += 1
        if j == m:
            matches.append(i)  # @match @stop=all
            return i  # @match @stop=first
        if i + m == n:
            break
        i += d.get(t[i + m], m + 1)  # @shift
    return matches  # @stop=all
    return None  # @stop=first
