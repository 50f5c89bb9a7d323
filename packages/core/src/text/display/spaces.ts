/** The no-break, the thin and the narrow no-break space. */
const SPECIAL_SPACE = /[\u00a0\u2009\u202f]/g;

/**
 * Engines and their versions disagree on which space goes where, and React will not hydrate a page
 * whose text differs from the server's. So every space is a plain one.
 */
export function withPlainSpaces(text: string): string {
  return text.replace(SPECIAL_SPACE, ' ');
}
