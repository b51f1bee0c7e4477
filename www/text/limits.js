/** The core's limit, known here so that a larger file is never read. */
export const TEXT_BYTES = 64 << 20;
