import { expect, test } from 'vitest';
import { withCode } from '../../../test/outcomes.ts';
import { format } from '../index.ts';

test.each([
  ['P1DT16H5M', 'HH:mm:ss', '40:05:00'],
  ['P1DT16H5M', 'D[d] H[h] m[m]', '1d 16h 5m'],
  ['PT100H', 'DD HH', '04 04'],
  ['P2W1D', 'D', '15'],
  ['PT3661S', 'm:ss', '61:01'],
  ['PT1H1M1S', 'H:ss', '1:61'],
  ['PT1H1M1S', 'ss mm HH H', '01 01 01 1'],
  ['PT59M59.999S', 'HH:mm', '00:59'],
  ['PT1.999999999S', 's.S s.SSS s.SSSSSSSSS', '1.9 1.999 1.999999999'],
  ['PT1.005S', 'SSS', '1005'],
  ['PT0S', 'H:mm:ss.SSS', '0:00:00.000'],
  ['P0Y0M1D', 'H', '24'],
  ['-PT5S', 'HH:mm:ss', '-00:00:05'],
  ['-PT1H30M59S', '[left: ]H:mm', 'left: -1:30'],
  ['-PT0S', 'm:ss', '0:00'],
  ['PT9007199254740991.5S', 'SSS', '9007199254740991500'],
])('%s in %j is %j', (duration, pattern, text) => {
  expect(format(duration, pattern)).toBe(text);
});

test.each([
  ['P1M', 'HH:mm', undefined, 'missing-part', 'relativeTo'],
  ['-P1Y', 'D', undefined, 'missing-part', 'months or years'],
  ['P40D', 'M D', undefined, 'missing-part', 'nothing for M'],
  ['PT1H', 'hh:mm', undefined, 'missing-part', 'use D, H, m, s'],
  ['P1D', 'Do', undefined, 'missing-part', 'nothing for Do'],
  ['PT1H', 'H Z', undefined, 'missing-part', 'nothing for Z'],
  ['PT1H', 'H', { timeZone: 'UTC' }, 'unsupported-input', 'no locale or timeZone'],
  ['PT1H', 'H', { locale: 'fr' }, 'unsupported-input', 'use display'],
  ['PT', 'H', undefined, 'unreadable', 'duration'],
])('%s in %j with %j is refused as %s', (duration, pattern, options, code, words) => {
  expect(() => format(duration, pattern, options)).toThrow(withCode(code));
  expect(() => format(duration, pattern, options)).toThrow(words);
});
