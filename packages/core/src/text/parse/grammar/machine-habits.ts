// What programs put around a date, and the form that e-mail and HTTP give a meaning of their own.

/** Go's `Time#String` ends in a reading of the monotonic clock: `+0200 CEST m=+0.000012345`. */
const GO_MONOTONIC = /([+-]\d{4} \S{1,12}) m=[+-]\d+\.\d{9}$/;

/** `Date#toString` and e-mail put a comment after the offset: `GMT+0200 (Mitteleuropäische …)`. */
const COMMENT = /((?: |GMT|UTC)[+–-]\d\d:?\d\d) ?\((?:[^()]|\([^()]*\))*\)$/i;

/** PHP's log puts the whole in brackets, zone and all: `[07-Jun-2022 16:45:08 Europe/Madrid]`. */
const PHP_LOG = /^\[([^[\]]+ [A-Z]+\/[\w/+-]+)]$/i;

/** Cuts what is no part of the date, and may hold any characters, before the text is split. */
export function withoutRemarks(text: string): string {
  const last = text[text.length - 1];
  if (last === ']') return text.replace(PHP_LOG, '$1');
  if (last === ')') return text.replace(COMMENT, '$1');
  return text[text.length - 10] === '.'
    ? text.replace(GO_MONOTONIC, '$1').replace(COMMENT, '$1')
    : text;
}

/** The day and the month of RFC 5322, which HTTP shares, and of RFC 850, which cookies keep. */
const E_MAIL_DAY = /^(?:(?:[a-z]{3,9}, ?)?\d\d? [a-z]{3} |[a-z]{3,9}, \d\d-[a-z]{3}-)/i;
const E_MAIL_REST = /^(?:\d\d|\d{4}) \d\d:\d\d(?::\d\d)? (?:[a-z]{1,3}|[+-]\d{4})(?: ?\(.*\))?$/i;

/** In this form the day comes first, and `CST` and the like are North American. */
export function isEmailForm(text: string): boolean {
  return E_MAIL_DAY.test(text) && E_MAIL_REST.test(text.replace(E_MAIL_DAY, ''));
}
