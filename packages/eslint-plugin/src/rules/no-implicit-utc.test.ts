import { describeRule } from '../../test/cases.ts';
import { each, imported } from '../../test/imports.ts';

const ZONE = "{ timeZone: 'Asia/Tokyo' }";
const SPAN = '{ start: createdAt, end: createdAt }';

const sound = [
  `calendar.dayOfWeek(createdAt, ${ZONE}); calendar.isSame(createdAt, createdAt, 'day', ${ZONE});`,
  `const zone = ${ZONE}; core.toLocalDateString(createdAt, zone); calendar.quarter(createdAt, { ...zone });`,
  '(options?: { timeZone?: string }) => core.toLocalDateString(createdAt, options);',
  'core.toLocalDateString(createdAt, JSON.parse(text));',
  'calendar.dayOfWeek(day); calendar.dayOfWeek(offset); calendar.dayOfWeek(zoned); calendar.dayOfWeek(text);',
  '(value: Offset | Instant) => calendar.dayOfWeek(value); core.toLocalDateString(anyDate);',
  "calendar.isSame(zoned, createdAt, 'day'); calendar.isSame(createdAt, createdAt, 'hour');",
  "calendar.isBefore(createdAt, createdAt); calendar.countBetween(createdAt, createdAt, 'hours');",
  "calendar.durationBetween(createdAt, createdAt); calendar.durationBetween(createdAt, createdAt, { smallestUnit: 'minutes' });",
  "calendar.add(createdAt, { hours: 48 }); calendar.add(createdAt, 'PT48H'); calendar.add(createdAt, length);",
  '(amount: { days?: number; hours?: number }) => calendar.add(createdAt, amount);',
  "calendar.startOf(createdAt, 'hour'); calendar.round(createdAt, 'minute'); calendar.withFields(createdAt, { seconds: 0 });",
  'calendar.fieldsOf(createdAt).milliseconds; const { seconds } = calendar.fieldsOf(createdAt);',
  `instants.add(createdAt, { days: 1 }, ${ZONE}); instants.startOf(createdAt, 'day', ${ZONE});`,
  `instants.periodsOf(${SPAN}, 'day', ${ZONE}); calendar.splitRange(${SPAN}, { hours: 1 });`,
  "calendar.cycleOf(createdAt, zoned, { months: 1 }); words.displayRelative(createdAt, zoned, 'en', { count: 'calendar' });",
  'calendar.isPast(createdAt); calendar.isToday(createdAt);',
  "core.toEpoch(createdAt, 'seconds'); core.toOffsetDateTimeString(createdAt); withDate.toDate(createdAt);",
  "words.format(createdAt, 'X'); words.format(createdAt, 'ss.SSS'); words.format(createdAt, '[Day] x'); words.format(createdAt, text);",
  "words.format(createdAt, 'HH:mm Z'); words.format(createdAt, 'YYYYMMDDTHHmmss[Z]'); words.format(createdAt, 'HH:mm [UTC]');",
  `words.format(createdAt, 'HH:mm', ${ZONE}); words.display(createdAt, 'en', ${ZONE});`,
  "words.display(createdAt, 'en', { timeStyle: 'long' }); words.display(createdAt, 'en', { timeZoneName: 'short' });",
  "words.displayRelative(createdAt, calendar.now(), 'en');",
  `words.defineFormat('DD/MM/YYYY').format(createdAt, ${ZONE}); words.defineFormat('X').format(createdAt);`,
  `words.defineFormat('YYYY-MM-DD HH:mm', ${ZONE}).format(createdAt);`,
  '[day].map(calendar.dayOfWeek); [createdAt].map(core.toInstantString);',
  "const dayOfWeek = (value: string) => value; dayOfWeek(createdAt); import { format } from 'date-fns'; format(createdAt, 'PP');",
].map(imported);

// biome-ignore format: a table
describeRule('no-implicit-utc', sound, [
  each('option', 'calendar.dayOfWeek(createdAt); calendar.dayOfYear(createdAt); calendar.isoWeek(createdAt); calendar.weekOf(createdAt);'),
  each('option', "calendar.quarter(createdAt); calendar.daysInMonth(createdAt); calendar.isLeapYear(createdAt); calendar.daysOf(createdAt, 'week');"),
  each('option', 'calendar.nthWeekday(createdAt, 1, 1); calendar.isBusinessDay(createdAt, { weekend: [7] }); calendar.countBusinessDays(createdAt, createdAt);'),
  each('option', 'calendar.fieldsOf(createdAt); calendar.fieldsOf(createdAt).hours; const { seconds, year } = calendar.fieldsOf(createdAt);'),
  each('option', "calendar.isSame(createdAt, zoned, 'day'); calendar.isBefore(createdAt, createdAt, 'month'); calendar.isAfter(createdAt, createdAt, 'week');"),
  each('option', "calendar.countBetween(createdAt, createdAt, 'days'); calendar.countPeriods(createdAt, createdAt, 'year'); calendar.durationBetween(createdAt, createdAt, { largestUnit: 'days' });"),
  each('option', "(unit: 'hour' | 'day') => calendar.isSame(createdAt, createdAt, unit); <T extends Instant>(value: T) => core.toLocalDateString(value);"),
  each('option', 'core.toLocalDateString(calendar.now()); core.toLocalTimeString(createdAt); core.toLocalDateTimeString(createdAt); core.toYearMonthString(createdAt); core.toMonthDayString(createdAt);'),
  each('option', 'withDate.toLocalDateString(createdAt); core.tryConvert(core.toLocalDateString, createdAt); core.toLocalDateString(createdAt, { timeZone: undefined });'),
  each('option', "words.format(createdAt, 'D MMM'); words.format(createdAt, 'h:mm A', { locale: 'fr' }); words.defineFormat('DD/MM/YYYY').format(createdAt);"),
  each('option', "words.display(createdAt); words.display(createdAt, 'en', { dateStyle: 'long' }); words.displayRange(createdAt, createdAt);"),
  each('option', "words.displayRelative(zoned, createdAt, 'en', { count: 'calendar' }); words.displayRelative(createdAt, createdAt, 'en', { unit: 'days' });"),
  ["import { quarter as q } from '@datebrand/core/calendar'; const ofYear = q; q(createdAt); ofYear(createdAt);", 'option option'],
  ["import { british, weekday } from './formats'; weekday(createdAt); british.format(createdAt);", 'option option'],
  each('callback', '[createdAt].map(calendar.dayOfWeek); [createdAt].filter(calendar.isBusinessDay); Array.from(new Set([createdAt]), calendar.quarter);'),
  each('twin', "calendar.add(createdAt, { days: 1 }); calendar.subtract(createdAt, 'P1M'); calendar.add(createdAt, core.duration('P1D')); calendar.range(createdAt, createdAt, { weeks: 1 });"),
  each('twin', "calendar.startOf(createdAt, 'day'); calendar.endOf(createdAt, 'month'); calendar.round(createdAt, 'day');"),
  each('twin', `calendar.periodsOf(${SPAN}, 'day'); calendar.splitRange(${SPAN}, { days: 1 }); calendar.cycleOf(createdAt, createdAt, { months: 1 });`),
  each('zoned', 'calendar.withFields(createdAt, { hours: 9 }); calendar.nextWeekday(createdAt, 1); calendar.previousWeekday(createdAt, 1);'),
  each('zoned', "calendar.addBusinessDays(createdAt, 1); calendar.rollToBusinessDay(createdAt, 'forward');"),
]);
