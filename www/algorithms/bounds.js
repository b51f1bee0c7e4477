// The bounds that several algorithms share, as the textbooks write them.

/** Every window is compared in full. */
export const EVERY_WINDOW = 'm(n − m + 1)';
/** Most windows fail at once, and the pattern then moves by its length. */
export const SUBLINEAR = '≈ n / m';
/** The same for a rule that reads the symbol after the window, and so moves one further. */
export const SUBLINEAR_LOOKING_AHEAD = '≈ n / (m + 1)';
