import { createCache } from '../../iso/cache/cache.ts';
import { checkChoice } from '../../iso/errors/checks.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import { DATE_FNS, type Dialect, LUXON } from './dialects.ts';
import { ALL_TOKENS } from './locale-tokens.ts';
import { checkPatternText } from './pattern.ts';
import { planOf } from './plan.ts';

type Library = 'date-fns' | 'luxon';

const LIBRARIES = ['date-fns', 'luxon'];

/** A stored pattern is translated again for each value that it writes. */
const translations = {
  'date-fns': /* @__PURE__ */ createCache<string, string>(4096),
  luxon: /* @__PURE__ */ createCache<string, string>(4096),
};

/**
 * Rewrites a pattern of date-fns or luxon in the tokens of `format`, for patterns that are stored
 * in settings or a database. It throws for a token that has no equivalent here, and says what to
 * use.
 *
 * @example
 * ```ts
 * translatePattern("EEE d MMM yyyy 'at' h:mm a", 'date-fns'); // => 'ddd D MMM YYYY [at] h:mm A'
 * translatePattern('dd LLL yyyy, HH:mm', 'luxon'); // => 'DD MMM YYYY, HH:mm'
 * ```
 */
export function translatePattern(pattern: string, library: 'date-fns' | 'luxon'): string;
export function translatePattern(
  pattern: string,
  library: 'date-fns' | 'luxon',
  ...extra: unknown[]
) {
  checkPatternText(pattern);
  checkChoice('library', library, LIBRARIES);
  checkNoExtra('translatePattern', extra, 'give the options to format');
  const known = translations[library];
  return known.get(pattern) ?? known.set(pattern, translate(pattern, library));
}

function translate(pattern: string, library: Library): string {
  const dialect = library === 'luxon' ? LUXON : DATE_FNS;
  const refuse = (reason: string) =>
    fail('unsupported-input', `the ${library} pattern ${quote(pattern)} ${reason}`);

  let translated = '';
  for (const { 0: whole, groups: { token, quoted } = {} } of pattern.matchAll(dialect.piece)) {
    const piece = token
      ? (ourTokenFor(token, dialect) ??
        refuse(`has ${token}, which format lacks; ${remedyFor(token, dialect)}`))
      : bracketed((quoted ?? whole).replaceAll("''", "'"));
    // Empty brackets keep two tokens of one letter from being read as one.
    const runsOn = token && translated.endsWith(piece.charAt(0));
    translated += runsOn ? `[]${piece}` : piece;
  }

  // Both libraries let a year and a week be mixed that disagree around New Year.
  const { tokens, fields } = planOf(translated, ALL_TOKENS);
  if (tokens.some(({ name, field }) => name.startsWith('Y') && field === 'weekYear')) {
    refuse(
      `has the calendar year beside a week, which is wrong around New Year; use ${dialect.weekYears}`,
    );
  }
  if (fields.weekYear === 'gggg' && !fields.week) {
    refuse('has the year of a week and no week, which is wrong around New Year; use yyyy');
  }
  return translated;
}

function ourTokenFor(token: string, { tokens }: Dialect): string | undefined {
  return Object.entries(tokens).find(([, theirs]) => theirs.split(' ').includes(token))?.[0];
}

function remedyFor(token: string, { remedies }: Dialect): string {
  const remedy = Object.entries(remedies).find(([letters]) => letters.includes(token.charAt(0)));
  return `${remedy?.[1] ?? 'take it out'}, or put it in 'quotes' if it is text`;
}

/** Brackets go round letters and `[`. A `]` would end them, so it stays outside. */
function bracketed(text: string): string {
  return text.replace(/[A-Za-z[](?:[^\]]*[A-Za-z[])?/g, '[$&]');
}
