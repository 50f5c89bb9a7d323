import { nameReader } from '../../intl/names.ts';
import type { Entry } from './words.ts';

/** Winter and summer in a few years, since a zone's name changes with its rules. */
const SAMPLES = /* @__PURE__ */ [1990, 2010, 2023].flatMap((year) => [
  Date.UTC(year, 0, 15),
  Date.UTC(year, 6, 15),
]);

/**
 * The long names of the zones, such as `Eastern Daylight Time`. Where the runtime lacks a zone
 * or a style of name, text with that name is refused.
 */
export function zoneNameEntries(locale: string): Entry[] {
  const names = new Set<string>();
  const addNames = (timeZone: string, timeZoneName: 'long' | 'longGeneric') => {
    const nameAt = nameReader(
      locale,
      { timeZone, timeZoneName, second: 'numeric' },
      'timeZoneName',
    );
    for (const instant of SAMPLES) names.add(nameAt(instant));
  };
  for (const timeZone of globalThis.Intl?.supportedValuesOf?.('timeZone') ?? []) {
    const known = names.size;
    try {
      addNames(timeZone, 'long');
      if (names.size > known) addNames(timeZone, 'longGeneric');
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  }
  // A zone with no name is shown by its offset, which the grammar reads.
  return [...names].filter((name) => !/\p{Nd}/u.test(name)).map((name) => [name, 'zoneName']);
}
