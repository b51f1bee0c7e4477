/** The caps on a student's program. */
export const LIMITS = {
  /** For each part of the examination, and for the run that is drawn. */
  seconds: 10,
  megabytes: 256,
  /** Characters printed. */
  output: 4000,
  /** Comparisons drawn. The others are counted. */
  steps: 2000,
  /** Characters of source. */
  program: 50_000,
  /** Symbols of text. */
  text: 2_000_000,
};

/** About the size of algotexte-python.js, for its progress bar: a server that compresses it does not say. */
export const PYTHON_FILE_BYTES = 8_500_000;
