// The compression ratio. Courses give that name to it or to what it leaves, so both are said.

/** Rounding a percentage must not say that nothing is left, or that nothing changed. @param {number} exact */
export function decimalsFor(exact) {
  for (let decimals = 0; ; decimals++) {
    const rounded = Number(exact.toFixed(decimals));
    if (rounded === exact || ![0, 100].includes(rounded)) return decimals;
  }
}

/**
 * "31% of the original, 69% saved". Nothing, for an empty original.
 * @param {import('../i18n/translate.js').Translator} t
 * @param {number} coded
 * @param {number} original In the same unit.
 */
export function ratioInWords(t, coded, original) {
  if (!(original > 0)) return undefined;
  const exact = (100 * coded) / original;
  const decimals = decimalsFor(exact);
  const rounded = Number(exact.toFixed(decimals));
  return t(exact > 100 ? 'compression.ratio.larger' : 'compression.ratio', {
    share: t.number(rounded, decimals),
    change: t.number(Math.abs(100 - rounded), decimals),
  });
}
