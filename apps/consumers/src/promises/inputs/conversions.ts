import * as fc from 'fast-check';
import * as v from './values.ts';

const { call, pick, text, word } = v;

export const TYPES =
  'LocalDate LocalTime LocalDateTime OffsetDateTime Instant ZonedDateTime YearMonth MonthDay';
const CONVERSIONS = TYPES.replace(/\w+/g, 'to$&String');

const otherDate = fc.oneof(
  v.date,
  text`${v.YYYY}${v.MM}${v.DD}`,
  text`${v.YYYY}-W${v.padded(v.between(1, 53))}-${v.between(1, 7)}`,
  text`${v.YYYY}-${v.padded(v.between(1, 366), 3)}`,
  text`+00${v.date}`,
);
const otherTime = fc.oneof(
  v.time,
  text`${v.HH}${v.mm}${v.mm}`,
  text`${v.HH}:${v.mm}:${v.mm},25`,
  word('24:00 24:00:00 23:59:60 12'),
);
const ending = pick('', 'z', '+02', ' -0530', '−03:00', '+00:19:32', 'Z[u-ca=iso8601]', ' ');
const otherForm = fc.oneof(
  otherDate,
  text`${pick('', 'T')}${otherTime}${ending}`,
  text`${otherDate}${pick('T', 't', ' ')}${otherTime}${ending}`,
  text`${fc.oneof(v.dateTime, v.offsetDateTime)}[${v.zone}]`,
);
export const isoText = fc.oneof(v.dateString, v.dateString, otherForm, v.damaged(v.dateString));

const epoch = v.often(v.between(-2e12, 4e12), v.between(-7e13, 3e14));
const fields = fc.record(
  {
    year: v.year,
    month: v.between(1, 13),
    day: v.between(1, 31),
    hours: v.between(0, 24),
    minutes: v.between(0, 60),
    offset: pick(0, 60, -570),
  },
  { requiredKeys: ['year', 'month', 'hours'] },
);
const options = v.someOf({
  timeZone: v.often(v.zone, pick('Mars/Olympus')),
  disambiguation: v.disambiguation,
  offset: word('reject use ignore prefer'),
});
const looseDuration = fc.oneof(
  v.duration,
  v.damaged(v.duration),
  text`pt${v.between(0, 99)}${word('.5 ,25 .333')}${word('h m s')}`,
  v.amounts,
);

export const conversions = fc.oneof(
  { arbitrary: call(CONVERSIONS, isoText, options), weight: 6 },
  call(CONVERSIONS, fc.oneof(epoch, fields, pick<unknown>(null, true, [])), options),
  call(CONVERSIONS, v.year, v.between(0, 13), v.between(1, 31), v.between(0, 24), v.between(0, 60)),
  call('toDurationString', looseDuration),
  call('isValid', isoText),
  fc.oneof(...v.KINDS.map((kind) => call('compare equals', kind, kind))),
);

const epochUnit = word('seconds milliseconds microseconds nanoseconds');
const epochCount = fc.oneof(
  v.source(fc.oneof(epoch, v.between(-2e9, 4e9))),
  text`${v.between(-2e9, 4e9)}.${v.between(0, 999)}`,
  text`${epoch}${v.padded(v.between(0, 999_999), 6)}n`,
  v.source(text`${epoch}${pick('', '.5', '000', ' ', 'e3')}`),
);

export const epochs = fc.oneof(
  text`fromEpoch(${epochCount}, ${v.source(epochUnit)})`,
  call('toEpoch', v.dateString, epochUnit, options),
);

const moment = v.source(v.offsetDateTime);
const [into, settings] = [word(CONVERSIONS), v.source(options)];
const toValue = text`(${v.source(v.dateString)}, ${settings})`;

export const adapters = fc.oneof(
  text`withDate.${into}(new Date(${epoch}), ${settings})`,
  text`withDayjs.${into}(dayjs(${epoch}), ${settings})`,
  text`withLuxon.${into}(luxon.DateTime.fromMillis(${epoch}, { zone: ${v.source(v.zone)} }))`,
  text`withMoment.${into}(moment.parseZone(${moment}), ${settings})`,
  text`withTemporal.${into}(Temporal.ZonedDateTime.from(${v.source(v.zoned)}), ${settings})`,
  text`withDate.toDate${toValue}.getTime()`,
  text`withDayjs.toDayjs${toValue}.format()`,
  text`withLuxon.toDateTime${toValue}.toISO()`,
  text`withMoment.toMoment${toValue}.format()`,
  text`withTemporal.${word('toPlainDate toPlainTime toInstant toZonedDateTime')}${toValue}.toString()`,
);
