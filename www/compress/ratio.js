// The compression ratio. Courses give that name to it or to what it leaves, so both are said.

/**
 * "31% of the original, 69% saved". Nothing, for an empty original.
 * @param {import('../i18n/translate.js').Translator} t
 * @param {number} coded
 * @param {number} original In the same unit.
 */
export function ratioInWords(t, coded, original) {
  if (!(original > 0)) return undefined;
  const exact = (100 * coded) / original;
  // Rounding must not say that nothing is left, or that nothing changed.
  let decimals = 0;
  const rounded = () => Number(exact.toFixed(decimals));
  while ([0, 100].includes(rounded()) && rounded() !== exact) decimals++;
  return t(exact > 100 ? 'compression.ratio.larger' : 'compression.ratio', {
    share: t.number(rounded(), decimals),
    change: t.number(Math.abs(100 - rounded()), decimals),
  });
}
