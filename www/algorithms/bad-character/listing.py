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
    s = {x[k]: m - k for k in range(m)}  # @stop=all @afterMatch=next-symbol @badCharacter=except-last|before-mismatch
    matches = []  # @stop=all
    i = 0
    while i <= n - m:
        j = m - 1
        while j >= 0 and t[i + j] == x[j]:  # @compare
            j -= 1
        if j < 0:
            matches.append(i)  # @match @stop=all
            return i  # @match @stop=first
            i += 1  # @shift-one @stop=all @afterMatch=one|table
            if i + m == n:  # @stop=all @afterMatch=next-symbol
                break  # @stop=all @afterMatch=next-symbol
            i += s.get(t[i + m], m + 1)  # @shift-next @stop=all @afterMatch=next-symbol @badCharacter=except-last|before-mismatch
            i += m - last.get(t[i + m], -1)  # @shift-next @stop=all @afterMatch=next-symbol @badCharacter=whole-pattern
        else:
            k = last.get(t[i + j], -1)  # @shift @badCharacter=except-last|whole-pattern
            k = last[j].get(t[i + j], -1)  # @shift @badCharacter=before-mismatch
            i += max(1, j - k)  # @shift
    return matches  # @stop=all
    return None  # @stop=first
