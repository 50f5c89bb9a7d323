import * as fc from 'fast-check';
import * as v from './values.ts';

const { between, call, pick, someOf, text, word } = v;

const weekday = between(1, 7);
const period = word('year quarter month week day hour minute second');
const overflow = word('constrain reject');
const step = fc.oneof(v.amounts, v.amounts, v.duration);
const businessDays = someOf({
  weekend: pick([5, 6], [7]),
  holidays: fc.array(v.date, { maxLength: 3 }),
});
const increment = pick(1, 5, 7, 15, 30);
const mode = word('ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven');
const roundingUnit = word('day hour minute second millisecond');
const precision = { largestUnit: v.unit, smallestUnit: v.unit, increment, mode };
const fields = fc.dictionary(word('year month day hours minutes nanoseconds'), between(0, 32), {
  maxKeys: 2,
});

function callsOn(value: fc.Arbitrary<string>) {
  const span = fc.tuple(value, value).map((ends) => {
    const [start, end] = ends.sort();
    return { start, end };
  });
  return fc.oneof(
    { arbitrary: call('add subtract', value, step, someOf({ overflow })), weight: 3 },
    call('countBetween', value, value, v.unit),
    call('durationBetween', value, value, someOf({ largestUnit: v.unit })),
    call('durationBetween', value, value, someOf(precision)),
    call('startOf endOf', value, period, someOf({ weekStartsOn: weekday })),
    call('isSame', value, value, period, someOf({ weekStartsOn: weekday })),
    call('daysOf', value, word('month week'), someOf({ weekStartsOn: weekday })),
    call('nthWeekday', value, between(-5, 5), weekday),
    call('round', value, roundingUnit, someOf({ increment, mode })),
    call('withFields', value, fields, someOf({ overflow, disambiguation: v.disambiguation })),
    call('fieldsOf dayOfWeek dayOfYear daysInMonth isLeapYear isoWeek quarter', value),
    call('isBefore isAfter min max', value, v.often(value, v.dateString)),
    call('clamp isBetween', value, value, value),
    call('overlaps', span, span, someOf({ includeEnd: fc.boolean() })),
    call('nextWeekday previousWeekday', value, weekday),
    call('addBusinessDays', value, between(-300, 300), businessDays),
    call('countBusinessDays', value, value, businessDays),
    call('isBusinessDay', value, businessDays),
    text`Iterator.from(${call('range', value, value, step)}).take(4).toArray()`,
  );
}

export const calendar = fc.oneof(
  { arbitrary: fc.oneof(...[...v.KINDS, v.date, v.zoned].map(callsOn)), weight: 12 },
  call('combine', v.often(v.date, v.dateString), v.time),
);

const moment = v.often(fc.oneof(v.instant, v.offsetDateTime, v.zoned), v.dateString);
const timeZone = v.zone;

const instantCall = text`instants.${fc.oneof(
  call('add subtract', moment, step, someOf({ timeZone, overflow })),
  call('startOf endOf', moment, period, someOf({ timeZone, weekStartsOn: weekday })),
  call('round', moment, roundingUnit, someOf({ timeZone, increment, mode })),
  call('min max clamp', moment, moment, moment),
)}`;

export const instants = v.often(
  instantCall,
  text`Iterator.from(instants.${call('range', moment, moment, step, someOf({ timeZone }))}).take(4).toArray()`,
);

const relativeTo = v.often(fc.oneof(v.date, v.zoned), v.dateString);
const count = v.often<number | string>(between(0, 99), text`${between(0, 99)}.${between(0, 99)}`);
const inWords = text`${count}${pick('', ' ')}${word('d days h hr hours m min s sec ms w mons years')}`;
const typedDuration = fc.oneof(
  text`${pick('', '-', '@ ')}${inWords}${pick('', ' ago')}`,
  text`${inWords}${pick('', ' ', ', ', ' and ')}${inWords}`,
  text`${pick('', '-', '3 days ', '1.', '2 ')}${between(0, 30)}:${v.mm}:${v.mm}${v.fraction}`,
  text`${between(0, 30)}${word(': -')}${v.mm}${pick('', ' h', ' min')}`,
  v.duration,
);

export const durations = fc.oneof(
  call('durationFields negateDuration', step),
  call('durationTotal', step, v.unit, someOf({ relativeTo })),
  call('addDurations compareDurations', step, step, someOf({ relativeTo })),
  call('roundDuration', step, someOf({ ...precision, relativeTo })),
  call('parseDuration', v.often(typedDuration, v.damaged(typedDuration))),
);
