import * as fc from 'fast-check';

/** Zones with half hours, lost days, skipped midnights, seconds in offsets and close changes. */
export const AWKWARD_ZONES = [
  'Africa/Casablanca',
  'Africa/Monrovia',
  'America/Juneau',
  'America/New_York',
  'America/Recife',
  'America/Sao_Paulo',
  'America/St_Johns',
  'America/Toronto',
  'Antarctica/Troll',
  'Asia/Gaza',
  'Asia/Kathmandu',
  'Asia/Manila',
  'Australia/Lord_Howe',
  'Europe/London',
  'Pacific/Apia',
  'Pacific/Kwajalein',
];

export function changesOf(zone: string, lastYear = 2040) {
  const changes = [];
  let change = Temporal.ZonedDateTime.from(`1700-01-01[${zone}]`).getTimeZoneTransition('next');
  for (; change && change.year <= lastYear; change = change.getTimeZoneTransition('next')) {
    changes.push(change);
  }
  return changes;
}

/** Zero, or 3, 6 or 9 digits, equally often. */
export const fraction = fc
  .tuple(fc.nat(999_999_999), fc.constantFrom(1e9, 1e6, 1e3, 1))
  .map(([value, unit]) => value - (value % unit));

export const plainDateTime = fc
  .tuple(fc.nat(3_652_424), fc.nat(86_399), fraction)
  .map(([days, seconds, nanoseconds]) =>
    new Temporal.PlainDateTime(0, 1, 1).add({ days, seconds, nanoseconds }),
  );

export const offsetText = fc
  .tuple(fc.constantFrom('+', '-'), fc.nat(1439))
  .map(
    ([sign, minutes]) => sign + new Temporal.PlainTime().add({ minutes }).toString().slice(0, 5),
  );

/** A zoned value within a day of one of its zone's changes, and often within minutes. */
export const nearChange = fc
  .tuple(
    fc.constantFrom(...AWKWARD_ZONES).chain((zone) => fc.constantFrom(...cachedChangesOf(zone))),
    fc.oneof(fc.integer({ min: -90_000, max: 90_000 }), fc.integer({ min: -4000, max: 4000 })),
  )
  .map(([change, seconds]) => change.add({ seconds }));

const changesByZone = new Map();
function cachedChangesOf(zone: string) {
  if (!changesByZone.has(zone)) changesByZone.set(zone, changesOf(zone));
  return changesByZone.get(zone);
}

/** Temporal's text, with the 3, 6 or 9 fraction digits that datebrand prints. */
export function canonical(value: object) {
  return String(value).replace(/\.\d+/, (digits) =>
    digits.padEnd(Math.ceil((digits.length - 1) / 3) * 3 + 1, '0'),
  );
}

/** Text near to valid: a valid string with up to two characters changed, added or dropped. */
export const nearlyValid = fc
  .tuple(
    fc.oneof(
      plainDateTime.map(String),
      plainDateTime.map((value) => `${value.toPlainDate()}`),
      plainDateTime.map((value) => `${value.toPlainTime()}`),
      plainDateTime.map((value) => value.toString({ smallestUnit: 'minute' })),
      plainDateTime.map((value) => `${value.toString({ smallestUnit: 'millisecond' })}Z`),
      plainDateTime.map((value) => `${value.toPlainDate().toPlainYearMonth()}`),
      plainDateTime.map((value) => `${value.toPlainDate().toPlainMonthDay()}`),
      fc.tuple(plainDateTime, offsetText).map((pieces) => pieces.join('')),
      fc
        .tuple(plainDateTime, offsetText)
        .map(([value, offset]) => `${value}`.replace('T', ' ') + offset.slice(0, 3)),
      nearChange.map(String),
    ),
    fc.array(fc.tuple(fc.nat(40), fc.nat(1), fc.constantFrom('', ...'01234569-+:.,TZz W/[]٣')), {
      maxLength: 2,
    }),
  )
  .map(([text, edits]) =>
    edits.reduce((edited, [at, dropped, added]) => {
      const index = at % (edited.length + 1);
      return edited.slice(0, index) + added + edited.slice(index + dropped);
    }, text),
  );
