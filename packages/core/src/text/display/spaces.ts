/** The no-break, the thin and the narrow no-break space. */
const SPECIAL_SPACE = /[\u00a0\u2009\u202f]/;
const EVERY_SPECIAL_SPACE = /* @__PURE__ */ new RegExp(SPECIAL_SPACE, 'g');

/**
 * Engines and their versions disagree on which space goes where, and React will not hydrate a page
 * whose text differs from the server's. So every space is a plain one.
 */
export function withPlainSpaces(text: string): string {
  // Most text has none, and a test is quicker than a replacement that finds nothing.
  return SPECIAL_SPACE.test(text) ? text.replace(EVERY_SPECIAL_SPACE, ' ') : text;
}
