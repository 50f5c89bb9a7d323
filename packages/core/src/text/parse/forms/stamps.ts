// Forms that machines print and people never type. Each is one pattern for the whole text, put
// together from the named parts below.

import type { Draft } from '../grammar/draft.ts';
import { numberField } from '../grammar/fields.ts';
import type { Request } from '../request/request.ts';

interface Groups {
  readonly year: string;
  readonly month: string;
  readonly day?: string;
  readonly hours?: string;
  readonly minutes?: string;
  readonly seconds?: string;
  readonly fraction?: string;
  readonly offset?: string;
}

const YEAR = '(?<year>\\d{4})';
const MONTH = '(?<month>\\d\\d)';
const DAY = '(?<day>\\d\\d)';
const HOURS = '(?<hours>\\d\\d)';
const MINUTES = '(?<minutes>\\d\\d)';
const SECONDS = '(?<seconds>\\d\\d)';
const FRACTION = '(?<fraction>\\d+)';

const form = (...parts: string[]) => new RegExp(`^${parts.join('')}$`);
const maybe = (...parts: string[]) => `(?:${parts.join('')})?`;
const offset = (digits: string) => `(?<offset>Z|${digits})?`;

// biome-ignore format: a line for each part of a form
function stamps(): RegExp[] {
  const fileDate = `${YEAR}(?<dash>[-_.]?)${MONTH}\\k<dash>${DAY}`;
  const fileOffset = offset('\\+\\d\\d(?:\\d\\d)?');
  return [
    // LDAP, X.509 and HL7: `20220607164508.25Z`. Without its seconds, the year must be a likely one.
    form(
      '(?=\\d{14}|19|20)', YEAR, MONTH, DAY,
      HOURS, MINUTES, maybe(SECONDS, maybe('[.,]', FRACTION)),
      offset('[+-]\\d\\d(?:\\d\\d)?'),
    ),
    // X.509's UTCTime: `220607164508Z`.
    form(
      '(?<year>\\d\\d)(?<month>0[1-9]|1[0-2])(?<day>0[1-9]|[12]\\d|3[01])',
      '(?<hours>[01]\\d|2[0-3])', MINUTES, SECONDS,
      '(?<offset>Z|[+-]\\d{4})',
    ),
    // PDF: `D:20220607164508+02'00'`. Some writers leave out the apostrophes.
    form(
      'D:', YEAR, MONTH, maybe(DAY, maybe(HOURS, maybe(MINUTES, maybe(SECONDS)))),
      offset("Z00'(?:00'?)?|[+-]\\d\\d'?(?:\\d\\d'?)?"),
    ),
    // FIX: `20220607-16:45:08.250`.
    form(YEAR, MONTH, DAY, '-', HOURS, ':', MINUTES, ':', SECONDS, maybe('\\.', FRACTION)),
    // Exif: `2022:06:07 16:45:08`.
    form(
      YEAR, ':', MONTH, ':', DAY,
      maybe(
        ' ', HOURS, ':', MINUTES, maybe(':', SECONDS, maybe('\\.', FRACTION)),
        ' ?', offset('[+-]\\d\\d:\\d\\d'),
      ),
    ),
    // XML Schema: `2022-06-07+02:00`.
    form(YEAR, '-', MONTH, maybe('-', DAY), '(?<offset>Z|[+-](?:0\\d|1[0-4]):\\d\\d)'),
    // File names: `2022-06-07_16-45-08` and `2022-06-07T16-45-08-250Z`.
    form(
      fileDate, '(?:[-_T ]|__|--|_T| at )',
      HOURS, '(?<colon>[-_.])', MINUTES,
      maybe('\\k<colon>', SECONDS, maybe('[-_.](?<fraction>(?:\\d{3}){1,3})')),
      fileOffset,
    ),
    // File names with a compact time: `20220607_164508`. In `2022-06-07-0500` it may be an offset.
    form(
      '(?!\\d{4}-\\d\\d-\\d\\d-\\d{4}$)', fileDate, '[-_.]',
      HOURS, MINUTES, maybe(SECONDS, maybe('[_.]?(?<fraction>\\d{3})')),
      fileOffset,
    ),
  ];
}

const STAMPS = /* @__PURE__ */ stamps();

/** XML's `2022-06-07-05:00` may be five o'clock to one who wants a time and no offset. */
const DASHED_TIME = /* @__PURE__ */ form(YEAR, '-', MONTH, '-', DAY, '-', HOURS, ':', MINUTES);

/** A draft for each form that the text has, if it has any. */
export function readStamp(text: string, { goal, options }: Request): Draft[] | undefined {
  if (!/^(?:\d{4}|D:)/.test(text)) return undefined;
  const wantsClock = goal === 'time' || goal === 'dateTime';
  const drafts = (wantsClock ? [...STAMPS, DASHED_TIME] : STAMPS).flatMap((pattern) => {
    const groups = pattern.exec(text)?.groups as Groups | undefined;
    return groups ? [draftOf(groups)] : [];
  });
  // Another form must not win only because a two-digit year lacks its century.
  const short = drafts.filter(({ fields }) => fields[0]?.digits === 2);
  if (short.length > 0 && options.firstYear === undefined) return short;
  return drafts.length > 0 ? drafts : undefined;
}

function draftOf({ year, month, day, hours, minutes, seconds, fraction, offset }: Groups): Draft {
  // The month has no mark, which like a name would vouch for the Gregorian calendar.
  const fields = [numberField(year, 'Y'), numberField(month)];
  const clock = {
    hours: Number(hours),
    minutes: Number(minutes ?? 0),
    seconds: Number(seconds ?? 0),
    fraction: fraction ?? '',
    period: undefined,
  };
  const offsets = offset ? [offset[0] === 'Z' ? '+0' : offset] : [];
  return {
    fields: day ? [...fields, numberField(day, 'D')] : fields,
    digitRun: undefined,
    weekday: undefined,
    era: undefined,
    clock: hours ? clock : undefined,
    claims: { offsets, abbreviations: [], mayBeSpan: false },
    zone: undefined,
  };
}
