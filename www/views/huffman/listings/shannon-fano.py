def build(text):
    weight = {}
    for c in text:  # @unit=char
    for c in byte_string(text):  # @unit=byte
        weight[c] = weight.get(c, 0) + 1  # @count
    symbols = sorted(weight)  # @sort @leafOrder=symbol
    symbols = list(weight)  # @sort @leafOrder=first-seen
    symbols = sorted(weight, reverse=True)  # @sort @leafOrder=reverse
    symbols.sort(key=lambda c: -weight[c])  # @sort
    return cut(symbols, weight)

def cut(symbols, weight):
    if len(symbols) == 1:
        return symbols[0]
    w = [weight[c] for c in symbols]
    def gap(k):
        return abs(sum(w[:k]) - sum(w[k:]))
    k = 1  # @cut
    while gap(k + 1) <= gap(k):  # @cut
        k += 1  # @cut
    return (cut(symbols[:k], weight),
            cut(symbols[k:], weight))
