def search(t, x):
    t, x = t.encode(), x.encode()  # @unit=byte
    n, m = len(t), len(x)
    d = {}
    for k in range(m - 1):
        d[x[k]] = m - 1 - k  # @shift-table
    s = {x[k]: m - k for k in range(m)}  # @stop=all @afterMatch=next-symbol
    matches = []  # @stop=all
    i = 0
    while i <= n - m:
        j = m - 1
        while j >= 0 and t[i + j] == x[j]:  # @compare
            j -= 1
        if j < 0:
            matches.append(i)  # @match @stop=all
            return i  # @match @stop=first
            i += 1  # @shift-one @stop=all @afterMatch=one
            if i + m == n:  # @stop=all @afterMatch=next-symbol
                break  # @stop=all @afterMatch=next-symbol
            i += s.get(t[i + m], m + 1)  # @shift-next @stop=all @afterMatch=next-symbol
        else:  # @stop=all @afterMatch=one|next-symbol
            i += d.get(t[i + m - 1], m)  # @shift @stop=all @afterMatch=one|next-symbol
        i += d.get(t[i + m - 1], m)  # @shift @stop=all @afterMatch=table
        i += d.get(t[i + m - 1], m)  # @shift @stop=first
    return matches  # @stop=all
    return None  # @stop=first
