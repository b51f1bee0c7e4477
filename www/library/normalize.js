/**
 * Turns CRLF and CR into LF and composes accents (NFC), so that a text that looks like the
 * pattern is made of the same symbols.
 * @param {string} original
 * @returns {{ text: string, notes: ('line-ends' | 'composed')[] }} `notes` says what changed.
 */
export function normalize(original) {
  /** @type {('line-ends' | 'composed')[]} */
  const notes = [];
  let text = original;
  if (text.includes('\r')) {
    text = text.replace(/\r\n?/g, '\n');
    notes.push('line-ends');
  }
  const composed = text.normalize('NFC');
  if (composed !== text) notes.push('composed');
  return { text: composed, notes };
}
