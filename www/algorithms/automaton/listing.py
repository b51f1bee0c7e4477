def automaton(x):
    m = len(x)
    delta = [{x[0]: 1}]  # @edge-first
    b = 0
    for q in range(1, m + 1):
        delta.append(delta[b].copy())  # @edge-back
        if q < m:
            delta[q][x[q]] = q + 1  # @edge
            b = delta[b].get(x[q], 0)
    return delta

def search(t, x):
    t, x = t.encode(), x.encode()  # @unit=byte
    n, m = len(t), len(x)
    delta = automaton(x)
    matches = []  # @stop=all
    q = 0
    for p in range(n):
        q = delta[q].get(t[p], 0)  # @transition
        if q == m:
            matches.append(p - m + 1)  # @match @stop=all
            return p - m + 1  # @match @stop=first
    return matches  # @stop=all
    return None  # @stop=first
