import { describeRule } from '../../test/cases.ts';
import { each, imported } from '../../test/imports.ts';

const sound = [
  "core.toInstantString(dateTime, { timeZone: 'UTC' }); core.toZonedDateTimeString(day, { timeZone: core.systemTimeZone() });",
  '(options: core.ConversionOptions) => core.toInstantString(dateTime, options);',
  'core.toInstantString(offset); core.toInstantString(zoned); core.toInstantString(text); core.toInstantString(0);',
  "core.toInstantString('2024-01-01T09:00Z'); core.toInstantString('2024-01-01T09:00-05:00');",
  'withDate.toInstantString(date); withDayjs.toInstantString(withDayjs.toDayjs(0));',
  'core.toOffsetDateTimeString(2024, 1, 1, 9, 0, 0, 0, 60); core.toInstantString({ year: 2024, month: 1, offset: 0 });',
  'core.toLocalDateString(dateTime); core.toLocalDateTimeString(2024, 1, 1, 9, 0);',
  'withDate.toDate(day); withDate.toDate(day).getDate(); withDate.toDate(offset).toISOString();',
  "words.defineFormat('DD/MM/YYYY').format(day); words.defineFormat('X').format(offset);",
  "words.defineFormat('X').format(day, { timeZone: 'UTC' });",
  '[offset].map(core.toInstantString); const toInstantString = (value: string) => value; toInstantString(day);',
].map(imported);

// biome-ignore format: a table
describeRule('no-system-zone', sound, [
  each('option', 'core.toInstantString(dateTime); core.toOffsetDateTimeString(day); core.toZonedDateTimeString(birthday);'),
  each('option', "core.toInstantString(dateTime, { disambiguation: 'reject' }); core.tryConvert(withDate.toInstantString, day);"),
  each('option', "core.toInstantString('2024-01-01T09:00'); core.toInstantString({ year: 2024, month: 1, day: 1 }); core.toInstantString(calendar.combine(day, time));"),
  each('option', '(value: Day | Instant) => core.toInstantString(value);'),
  each('option', 'withDate.toDate(day).toISOString(); withDayjs.toDayjs(dateTime).unix();'),
  each('option', "words.defineFormat('X').format(dateTime); words.defineFormat('YYYY-MM-DD HH:mm Z').format(dateTime);"),
  each('numbers', 'core.toOffsetDateTimeString(2024, 1, 1, 9, 0);'),
  each('callback', '[dateTime].map(core.toInstantString);'),
]);
