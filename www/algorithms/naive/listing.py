def search(t, x):
    t, x = t.encode(), x.encode()  # @unit=byte
    n, m = len(t), len(x)
    if m > n:  # @overhang=true
        return []  # @overhang=true @stop=all
        return None  # @overhang=true @stop=first
    matches = []  # @stop=all
    i = 0
    while i <= n - m:  # @overhang=false
    while i < n:  # @overhang=true
        j = 0
        while j < m and t[i + j] == x[j]:  # @compare @overhang=false
        while j < m and i + j < n and t[i + j] == x[j]:  # @compare @overhang=true
            j += 1
        if j == m:
            matches.append(i)  # @match @stop=all
            return i  # @match @stop=first
        elif i + j == n:  # @overhang=true
            break  # @overhang=true
        i += 1  # @shift-one
    return matches  # @stop=all
    return None  # @stop=first
