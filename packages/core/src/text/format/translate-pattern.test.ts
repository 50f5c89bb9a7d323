import { expect, test } from 'vitest';
import { withCode } from '../../../test/outcomes.ts';
import { translatePattern } from '../index.ts';

test.each([
  ['date-fns', "EEE d MMM yyyy 'at' h:mm a", 'ddd D MMM YYYY [at] h:mm A'],
  ['date-fns', "yyyy-MM-dd'T'HH:mm:ss.SSSxxx", 'YYYY-MM-DD[T]HH:mm:ss.SSSZ'],
  ['date-fns', "h 'o''clock' ''yy", "h [o'clock] 'YY"],
  ['date-fns', "RRRR-'W'II, YYYY-ww", 'GGGG-[W]WW, gggg-ww'],
  ['date-fns', '[QQQ] do', '[[][Q]Q] Do'],
  ['date-fns', "ML 'a]b' d'o", 'M[]M [a]][b] D[o]'],
  ['date-fns', 'yyyy年M月d日 😀', 'YYYY年M月D日 😀'],
  ['date-fns', '', ''],
  ['luxon', 'dd LLL yyyy, HH:mm ZZZZ', 'DD MMM YYYY, HH:mm z'],
  ['luxon', "h 'o''clock' ''yy", "h [o][clock] 'YY"],
  ['luxon', 'ZZZZZ ZZ ZZZ X x', 'zzz Z ZZ X x'],
])('in %s, %j is %j', (library, theirs, ours) => {
  expect(translatePattern(theirs, library)).toBe(ours);
});

test.each([
  ['date-fns', 'PPp', 'use display'],
  ['date-fns', 'yyyy-MM-DD', 'use d or dd'],
  ['date-fns', 'YYYY-MM-dd', 'use yyyy'],
  ['date-fns', 'MMMM YYYY', 'use yyyy'],
  ['date-fns', "yyyy-'W'II", 'use RRRR'],
  ['date-fns', 'HH:mmXXX', 'use xxx'],
  ['date-fns', 'h:mm zzz', 'add z or zzz'],
  ['date-fns', 'Mo', 'has Mo'],
  ['date-fns', 'd of MMM', "put it in 'quotes'"],
  ['luxon', 'DDD', 'use display'],
  ['luxon', 'yyyy-MM-ddTHH:mm', "put it in 'quotes'"],
  ['luxon', 'yyyy WW', 'use kkkk'],
  ['luxon', 'ss.S', 'use SSS'],
  ['luxon', 'z', 'ZZZZ'],
  ['moment', 'YYYY', 'use date-fns, luxon'],
  [undefined, 'yyyy', 'use date-fns, luxon'],
  ['luxon', undefined, 'is not a pattern'],
])('in %s, %j is refused with: %s', (library, pattern, words) => {
  expect(() => translatePattern(pattern, library)).toThrow(withCode('unsupported-input'));
  expect(() => translatePattern(pattern, library)).toThrow(words);
});

test('a long pattern, and options, are refused', () => {
  expect(() => translatePattern('d '.repeat(129), 'luxon')).toThrow(withCode('too-long'));
  expect(() => translatePattern('d', 'luxon', { locale: 'fr' })).toThrow('options to format');
});
