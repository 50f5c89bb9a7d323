import type { Refusal } from '../errors/refusal.ts';
import type { DateParts } from '../record/parts.ts';
import type { DateRecord, Zone } from '../record/record.ts';

type Read = (value: Recognised, defaultZone: Zone) => DateRecord | Refusal;

/**
 * What the converter called `name` has made of a library's value, on its way into a conversion. It
 * brings its own reader, so that a bundle with no adapter carries none.
 */
export class Recognised {
  declare readonly name: string;
  declare readonly parts: DateParts | Refusal;
  declare readonly read: Read;

  constructor(name: string, parts: DateParts | Refusal, read: Read) {
    this.name = name;
    this.parts = parts;
    this.read = read;
  }
}
