// Forms that machines print and people never type. Each is one pattern for the whole text, put
// together from the named parts below.

import { type Draft, emptyDraft, fieldOf } from '../grammar/draft.ts';
import { tryOffsetDigits } from '../grammar/zone.ts';
import { isZoneAbbreviation } from '../language/abbreviation-names.ts';
import { isDigitAt } from '../language/tidy.ts';
import type { Request } from '../request/request.ts';

/** What the named parts have captured. */
type Groups = Partial<Record<string, string>>;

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
  const fileOffset = ` ?${offset('\\+\\d\\d(?:\\d\\d)?')}`;
  return [
    // LDAP, X.509 and HL7: `20220607164508.25Z`. Without its seconds, the year must be a likely one.
    form(
      '(?=\\d{14}|19|20)', YEAR, MONTH, DAY,
      HOURS, MINUTES, maybe(SECONDS, maybe('[.,]', FRACTION)),
      ' ?', offset('[+-]\\d\\d(?::?\\d\\d)?'), maybe(' ?(?<zoneName>[A-Z]{3,5})'),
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
    // File names: `2022-06-07_16-45-08` and `2022-06-07T16-45-08-250Z`. `2022.06.07-06.18` may be a span.
    form(
      '(?!\\d{4}\\.\\d\\d\\.\\d\\d-\\d\\d\\.)', fileDate, '(?:[-_T ]|__|--|_T| at )',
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
export function readStamp(text: string, { source, goal, options }: Request): Draft[] | undefined {
  if (!isDigitAt(text, 2) || !/^(?:\d{4}[\d_.:-]|D:)/.test(text)) return undefined;
  const wantsClock = goal === 'time' || goal === 'dateTime';
  const drafts = (wantsClock ? [...STAMPS, DASHED_TIME] : STAMPS).flatMap((pattern) => {
    const groups = pattern.exec(text)?.groups;
    return groups ? [draftOf(groups, source)] : [];
  });
  // Another form must not win only because a two-digit year lacks its century.
  const short = drafts.filter(({ fields }) => fields[0]?.digits === 2);
  if (short.length > 0 && options.firstYear === undefined) return short;
  return drafts.length > 0 ? drafts : undefined;
}

/** Banks' OFX: `20230314120000.000[-5:EST]`. Half an hour is `.5` to some and `.30` to others. */
const OFX = /* @__PURE__ */ ofxForm();

function ofxForm(): RegExp {
  const clock = maybe(HOURS, MINUTES, maybe(SECONDS, maybe('[.:]', FRACTION)));
  const hours = '(?<sign>[+-]?)(?<wholeHours>\\d\\d?)(?:\\.(?<part>00?|50?|30|45|75))?';
  return form(YEAR, MONTH, DAY, clock, ' ?\\[', hours, '(?::[A-Za-z]{1,5})?]');
}

const MINUTES_OF_PART: Record<string, string> = { 5: '30', 50: '30', 30: '30', 45: '45', 75: '45' };

/** It goes before the ISO reader, which would take its brackets for a zone's. */
export function readOfx(text: string, { source }: Request): Draft[] | undefined {
  const isIso = text[text.length - 1] !== ']' || /^\d{8}\[[+-]\d\d]$/.test(text);
  const groups = isIso ? undefined : OFX.exec(text)?.groups;
  if (!groups) return undefined;
  const { sign, wholeHours, part = '' } = groups;
  const offset = `${sign || '+'}${wholeHours}${MINUTES_OF_PART[part] ?? '00'}`;
  return [draftOf({ ...groups, offset }, source)];
}

function draftOf(groups: Groups, source: string): Draft {
  const { year = '', month = '', day, hours, minutes, seconds, fraction } = groups;
  const { offset, zoneName } = groups;
  const draft = emptyDraft();
  // The month has no mark, which like a name would vouch for the Gregorian calendar.
  draft.fields.push(fieldOf(year, 'Y'), fieldOf(month));
  if (day) draft.fields.push(fieldOf(day, 'D'));
  if (hours) {
    draft.clock = {
      hours: Number(hours),
      minutes: Number(minutes ?? 0),
      seconds: Number(seconds ?? 0),
      fraction: fraction ?? '',
      period: undefined,
    };
  }
  if (offset)
    draft.offsets.push(
      tryOffsetDigits(source, offset[0] === '-' ? '-' : '+', offset.replace(/\D/g, '')),
    );
  if (zoneName) {
    const name = zoneName === 'GMT' ? 'UTC' : zoneName;
    draft.zoneNames.push({ name, isZone: isZoneAbbreviation(name) });
  }
  return draft;
}
