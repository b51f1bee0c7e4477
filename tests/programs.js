// Searches as students write them, right and wrong.

const lines = (...parts) => `${parts.filter(Boolean).join('\n')}\n`;

/** Horspool for every occurrence, with a counter. Each part can be given a fault. */
export function horspool({
  table = 'range(m - 1)',
  before = '',
  last = 'n - m',
  onWindow = '',
  onEqual = 'count += 1',
  onUnequal = 'count += 1',
  onMatch = '',
  position = 'i',
  afterMatch = '1',
  shift = 'd.get(t[i + m - 1], m)',
  result = 'found, count',
} = {}) {
  return lines(
    'def search(t, x):',
    '    n, m = len(t), len(x)',
    '    d, found, count, i = {}, [], 0, 0',
    `    for k in ${table}:`,
    '        d[x[k]] = m - 1 - k',
    before && `    ${before}`,
    `    while i <= ${last}:`,
    '        j = m - 1',
    onWindow && `        ${onWindow}`,
    '        while j >= 0 and t[i + j] == x[j]:',
    '            j -= 1',
    onEqual && `            ${onEqual}`,
    '        if j < 0:',
    `            found.append(${position})`,
    onMatch && `            ${onMatch}`,
    `            i += ${afterMatch}`,
    '        else:',
    onUnequal && `            ${onUnequal}`,
    `            i += ${shift}`,
    `    return ${result}`,
  );
}

export const NEVER_LEFT_EARLY = `def search(text, pattern):
    found = []
    for i in range(len(text) - len(pattern) + 1):
        same = True
        for j in range(len(pattern)):
            if text[i + j] != pattern[j]:
                same = False
        if same:
            found.append(i)
    return found
`;

/** The pattern comes first; it has a helper, prints, and tries itself on a file that is not here. */
export const BAD_CHARACTER = `def dernieres_positions(motif):
    return {lettre: k for k, lettre in enumerate(motif)}

def boyer_moore(motif, texte):
    assert type(texte) == str and len(motif) <= len(texte)
    table = dernieres_positions(motif)
    i = 0
    while i + len(motif) <= len(texte):
        print("fenêtre", i)
        for j in reversed(range(len(motif))):
            lettre = texte[i + j]
            if lettre != motif[j]:
                i += max(1, j - table[lettre]) if lettre in table else j + 1
                break
        else:
            return i
    return -1

def essai(a, b):
    print(boyer_moore(a, b))

roman = open("roman.txt").read()
essai("Julien", roman)
`;

export const SHIFT_IN_A_FOR = `def horspool(texte, motif):
    m = len(motif)
    d = {motif[k]: m - 1 - k for k in range(m - 1)}
    for i in range(len(texte) - m + 1):
        j = m - 1
        while j >= 0 and texte[i + j] == motif[j]:
            j -= 1
        if j < 0:
            return i
        i += d.get(texte[i + m - 1], m)
`;

/** Each symbol that ends the inner loop by being equal is compared again. */
export const TEXTBOOK_KMP = `def prefix(p):
    pi, k = [0] * len(p), 0
    for q in range(1, len(p)):
        while k > 0 and p[k] != p[q]:
            k = pi[k - 1]
        if p[k] == p[q]:
            k += 1
        pi[q] = k
    return pi

def kmp(s, p):
    pi, q = prefix(p), 0
    for i, c in enumerate(s):
        while q > 0 and p[q] != c:
            q = pi[q - 1]
        if p[q] == c:
            q += 1
        if q == len(p):
            yield i - q + 1
            q = pi[q - 1]
`;
