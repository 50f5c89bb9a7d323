import type { Refusal } from '../errors/refusal.ts';
import type { DateParts } from '../record/parts.ts';
import type { DateRecord, Zone } from '../record/record.ts';

/**
 * A library's value that a converter has recognised, on its way into a conversion. It brings its
 * own reader, so that a bundle with no adapter carries none.
 */
export abstract class Recognised {
  /** The value's numbers, as its converter gives them. */
  abstract tryParts(): DateParts | Refusal;

  /** The value as a record. One with no wall clock of its own is shown in `defaultZone`. */
  abstract tryRecord(defaultZone: Zone): DateRecord | Refusal;
}
