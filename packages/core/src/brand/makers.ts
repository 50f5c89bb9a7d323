import { checkWording, valueOrThrow, type Wording } from '../guards/reports/guard-error.ts';
import { checkNoMore } from '../guards/rules/options.ts';
import { mayTransform, type Parser } from './parser.ts';

/** The two members by which a brand and an enum alike make a value. */
export function makersOf(name: string, parser: Parser) {
  const { is, tryFrom } = parser;
  const onlyChecks = !mayTransform(parser);
  return {
    tryFrom(value: unknown, ...extra: unknown[]) {
      checkNoMore('tryFrom', extra, 'use check(brandOrEnum.is, value, options)');
      return tryFrom(value);
    },
    from(value: unknown, wording?: Wording, collection?: unknown) {
      checkWording(wording, collection);
      if (onlyChecks && is(value)) return value;
      // As a callback it is given a key, which is no message, and then the collection.
      return valueOrThrow(tryFrom(value), collection === undefined ? wording : undefined, name);
    },
  };
}
