from heapq import heappop, heappush

def build(text):
    weight = {}
    for c in text:  # @unit=char
    for c in byte_string(text):  # @unit=byte
        weight[c] = weight.get(c, 0) + 1  # @count
    queue, rank = [], 0
    for c in sorted(weight):  # @leaves @leafOrder=symbol
    for c in weight:  # @leaves @leafOrder=first-seen
    for c in sorted(weight, reverse=True):  # @leaves @leafOrder=reverse
        rank += 1  # @leaves
        heappush(queue, (weight[c], rank, c))  # @leaves
    while len(queue) > 1:
        u, _, l = heappop(queue)  # @take @lighter=left
        v, _, r = heappop(queue)  # @take @lighter=left
        u, _, r = heappop(queue)  # @take @lighter=right
        v, _, l = heappop(queue)  # @take @lighter=right
        rank += 1  # @join
        heappush(queue, (u + v, rank, (l, r)))  # @join @ties=merged-last
        heappush(queue, (u + v, -rank, (l, r)))  # @join @ties=merged-first
        early = rank - 2 * len(weight)  # @join @ties=before-leaves
        heappush(queue, (u + v, early, (l, r)))  # @join @ties=before-leaves
    return queue[0][2]
