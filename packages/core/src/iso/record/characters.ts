// The character codes of ISO 8601's marks, for the fast reader and the printer.

export const PLUS = 43;
export const DASH = 45;
export const DOT = 46;
export const ZERO = 48;
export const COLON = 58;
export const T = 84;
export const Z = 90;
