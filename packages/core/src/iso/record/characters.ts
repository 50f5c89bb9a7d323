// Character codes, for the readers and the printer.

export const SPACE = 32;
export const PLUS = 43;
export const DASH = 45;
export const DOT = 46;
export const ZERO = 48;
export const COLON = 58;
export const T = 84;
export const Z = 90;
/** In text without capitals, no letter has a lower code. */
export const SMALL_A = 97;
