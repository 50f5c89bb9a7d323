/** The display functions give only plain spaces, so their peers must do that work too. */
export const withPlainSpaces = (text: string) => text.replace(/[\u00a0\u2009\u202f]/g, ' ');
