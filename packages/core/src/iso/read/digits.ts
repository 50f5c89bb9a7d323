/** What stands for characters that are not digits. It is past the range of every field. */
const NOT_DIGITS = 10_000;

/** The ASCII digit at `index`, or more than 9. Only the codes of digits differ from 48 by so little. */
export function digitAt(text: string, index: number): number {
  return text.charCodeAt(index) ^ 48;
}

/** The number that two ASCII digits spell, or `NOT_DIGITS`. */
export function twoDigitsAt(text: string, index: number): number {
  const tens = digitAt(text, index);
  const ones = digitAt(text, index + 1);
  return tens < 10 && ones < 10 ? tens * 10 + ones : NOT_DIGITS;
}

/** The year that four ASCII digits spell, or at least `NOT_DIGITS`. */
export function yearAt(text: string, index: number): number {
  return twoDigitsAt(text, index) * 100 + twoDigitsAt(text, index + 2);
}
