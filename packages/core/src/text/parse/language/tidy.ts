// Unicode's compatibility form (NFKC) would do much of this, but it also turns `1²` into `12`.

import { digitAt } from '../../../iso/read/digits.ts';

const FULL_WIDTH_SHIFT = 0xfee0;
const DIGIT = /\p{Nd}/u;

/** Anything outside ASCII but a script's own letters. */
const MAY_HAVE_ASCII_SPELLING = /[^ -~\p{L}\p{M}]|[ʼ！-～]/u;

/** A date in which a word processor has made every hyphen a long dash. */
const ONLY_LONG_DASHES = /^[^-]*\d–[\p{L}\d]+\.?–\d[^-]*$/u;

export function isDigitAt(text: string, at: number): boolean {
  return at >= 0 && at < text.length && digitAt(text, at) <= 9;
}

/**
 * Gives digits, spaces and punctuation their ASCII spelling, and drops invisible marks. Every long
 * dash becomes `–`, since it most often marks a span.
 */
export function tidy(text: string): string {
  if (!/[^!-~ ]| {2}|^ | $/.test(text)) return text;
  const plain = MAY_HAVE_ASCII_SPELLING.test(text) ? toAscii(text) : text;
  const dashed = ONLY_LONG_DASHES.test(plain) ? plain.replace(/(?<=\S)–(?=\S)/g, '-') : plain;
  return dashed.replace(/\s+/g, ' ').trim();
}

function toAscii(text: string): string {
  return text
    .replace(/(?!\d)\p{Nd}/gu, asciiDigit)
    .replace(/(?<=\d)\p{Cf}+(?=\d)/gu, ' ')
    .replace(/\p{Cf}/gu, '')
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_SHIFT))
    .replace(/[‐‑−﹣]/g, '-')
    .replace(/(?!-)\p{Pd}/gu, '–')
    .replace(/[،、]/g, ',')
    .replace(/[‘’ʼ׳]/g, "'")
    .replace(/٫/g, '.');
}

/** Unicode encodes each script's digits in order from zero, and some sets follow one another. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return `${(code - zero) % 10}`;
}

/** The words of a text in small letters, with their accents. */
export function accentedWords(text: string): string[] {
  const small = text.toLowerCase().normalize();
  return small.match(/[\p{L}\p{M}]+/gu) ?? [];
}

/** Drops case, and accents with it, since capitals are often written without them. */
export function fold(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return text
    .toUpperCase()
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/ς/g, 'σ')
    .normalize();
}
