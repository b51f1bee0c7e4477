// FASTA files: a header line that starts with ">", then a sequence cut into lines.

/** Whether to offer the sequence. Comments open with ";". @param {string} text */
export const looksLikeFasta = (text) =>
  /^\s*([>;].*[\r\n]+)+[A-Za-z*-]{4,}[ \t]*([\r\n]|$)/.test(text.slice(0, 10_000));

/**
 * The bare sequence. Several records stay on separate lines, so that no match spans two.
 * @param {string} text
 */
export function fastaSequence(text) {
  const records = text.trimStart().split(/^>.*/m);
  const sequences = records.map((record) => record.replace(/^;.*|\s+/gm, ''));
  return sequences.filter(Boolean).join('\n');
}
