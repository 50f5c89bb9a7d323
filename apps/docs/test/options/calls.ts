// Every public function, with arguments that are right and that stop where its options would go.

import * as core from '@datebrand/core';
import { defineEnum } from '@datebrand/core/brand';
import { isString, shape } from '@datebrand/core/guards';
import { LOCAL_DATE } from '@datebrand/core/integration';
import { dateConverter } from '@datebrand/date';
import * as zd from '@datebrand/zod';
import { Client } from 'pg';

const day = '2024-05-15';
const later = '2024-06-20';
const at = '2024-05-15T10:00:00.000Z';
const atLater = '2024-05-15T18:00:00.000Z';
const zoned = '2024-05-15T12:00:00+02:00[Europe/Paris]';
const days = { start: day, end: later };
const hours = { start: at, end: atLater };
const Size = defineEnum('Size', ['S', 'L']);

/** Gives each of some names, parted by white space, the same value. */
const all = (names: string, value) =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, value]));

const CONVERSIONS = {
  ...all(
    `toLocalDateString toLocalTimeString toLocalDateTimeString toOffsetDateTimeString toInstantString
     toZonedDateTimeString toYearMonthString toMonthDayString isValid`,
    [zoned],
  ),
  toDurationString: ['P1D'],
};

const TYPES =
  'localDate localTime localDateTime offsetDateTime instant zonedDateTime yearMonth monthDay duration';

export const CALLS = {
  '@datebrand/core': {
    ...CONVERSIONS,
    ...all('compare equals', [day, later]),
    ...all('creator localCreator withConverters', [dateConverter]),
    widen: [core.toLocalDateString, dateConverter],
    tryConvert: [core.toLocalDateString, day],
    fromEpoch: [0, 'seconds'],
    toEpoch: [at, 'seconds'],
    systemTimeZone: [],
    localDate: [day],
    localTime: ['10:00'],
    localDateTime: ['2024-05-15T10:00'],
    offsetDateTime: [at],
    instant: [at],
    zonedDateTime: [zoned],
    yearMonth: ['2024-05'],
    monthDay: ['05-15'],
    duration: ['P1D'],
  },
  '@datebrand/core/calendar': {
    ...all('now today', []),
    ...all(
      `dayOfWeek dayOfYear daysInMonth fieldsOf isBusinessDay isFuture isLeapYear isPast isToday
       isoWeek quarter weekOf`,
      [day],
    ),
    ...all('countBusinessDays durationBetween max min', [day, later]),
    ...all('countBetween countPeriods isAfter isBefore isSame', [day, later, 'month']),
    ...all('clamp isBetween', [day, day, later]),
    ...all('add subtract', [day, 'P1D']),
    ...all('daysOf endOf startOf', [day, 'month']),
    ...all('addBusinessDays nextWeekday previousWeekday', [day, 1]),
    ...all('durationFields negateDuration', ['P1D']),
    ...all('addDurations compareDurations', ['P1D', 'P2D']),
    ...all('intersectRanges overlaps subtractRanges', [days, days]),
    combine: [day, '10:00'],
    cycleOf: [later, day, 'P1W'],
    durationTotal: ['P1D', 'hours'],
    mergeRanges: [[days]],
    multiplyDuration: ['P1D', 2],
    nthWeekday: [day, 1, 1],
    periodsOf: [days, 'month'],
    range: [day, later, 'P1W'],
    rollToBusinessDay: [day, 'forward'],
    round: [at, 'hour'],
    roundDuration: ['P1D', { largestUnit: 'hours' }],
    sortByDate: [[later, day]],
    splitRange: [days, 'P1W'],
    withFields: [day, { day: 1 }],
  },
  '@datebrand/core/instant': {
    ...all('add subtract', [at, 'PT1H']),
    ...all('endOf round startOf', [at, 'hour']),
    ...all('max min', [at, atLater]),
    clamp: [at, at, atLater],
    cycleOf: [atLater, at, 'PT1H'],
    now: [],
    periodsOf: [hours, 'hour'],
    range: [at, atLater, 'PT1H'],
    splitRange: [hours, 'PT1H'],
  },
  '@datebrand/core/text': {
    ...all('parseInstant parseOffsetDateTime', [at]),
    ...all('displayRange displayRelative', [day, later, 'en']),
    defineFormat: ['YYYYMMDD'],
    display: [day, 'en'],
    format: [day, 'D MMM'],
    fromSpreadsheetSerial: [45_000],
    inferOrder: [['31/01/2024']],
    parseDuration: ['1h 30m'],
    parseLocalDate: [day],
    parseLocalDateTime: ['15 May 2024 10:00'],
    parseLocalTime: ['10:00'],
    parseMonthDay: ['15 May'],
    parseYearMonth: ['May 2024'],
    parseZonedDateTime: [zoned],
    translatePattern: ['yyyy', 'date-fns'],
    weekInfo: ['en-GB'],
  },
  '@datebrand/core/guards': {
    ...all('allOf anyOf arrayOf guardField nullable nullish optional recordOf setOf tupleOf', [
      isString,
    ]),
    assert: [isString, 'a'],
    check: [isString, 'a'],
    ensure: [isString, 'a'],
    enumOf: [{ Small: 'S' }],
    equalTo: ['a'],
    groupIssues: [[]],
    guardArguments: [[isString], String],
    inRange: [Number.isInteger, { min: 0 }],
    instanceOf: [Date],
    lazy: [() => isString],
    like: ['a'],
    mapOf: [isString, isString],
    matching: [/a/],
    partial: [shape({ name: isString })],
    refine: [isString, Boolean, 'is blank'],
    shape: [{ name: isString }],
    taggedUnion: ['kind'],
    toBoolean: ['yes'],
    toNumber: ['1'],
    tolerate: [isString, 'a', String],
    withLength: [isString, { min: 1 }],
    withMessage: [isString, 'is no text'],
  },
  '@datebrand/core/brand': {
    ...all('omitEnum pickEnum', ['Some', Size, ['S']]),
    ...all('diffEnums sharedValues', [Size, Size]),
    ...all('enumById findEnums', ['S']),
    defineBrand: ['Name', isString],
    defineEnum: ['Size', ['S']],
    mapEnum: ['Other', Size, String],
    mergeEnums: ['All', Size],
    registerEnum: [Size],
  },
  '@datebrand/core/integration': { textReader: [LOCAL_DATE], jsonSchemaFor: [LOCAL_DATE, 'input'] },
  '@datebrand/core/schema': { toSchema: [isString] },
  '@datebrand/date': { ...CONVERSIONS, toDate: [at] },
  '@datebrand/dayjs': { ...CONVERSIONS, toDayjs: [at] },
  '@datebrand/luxon': { ...CONVERSIONS, toDateTime: [at] },
  '@datebrand/moment': { ...CONVERSIONS, toMoment: [at] },
  '@datebrand/temporal': {
    ...CONVERSIONS,
    ...all(
      `toInstant toPlainDate toPlainDateTime toPlainMonthDay toPlainTime toPlainYearMonth
       toZonedDateTime`,
      [zoned],
    ),
    toDuration: ['P1D'],
  },
  '@datebrand/zod': { ...all(TYPES, []), blankable: [zd.localDate()] },
  '@datebrand/postgres': {
    ...all('pgliteTypes postgresTypes', []),
    pgClient: [Client],
    withArrayTypes: [{ options: { parsers: {}, serializers: {} } }],
  },
  '@datebrand/drizzle/mysql': all(TYPES, ['column']),
  '@datebrand/drizzle/pg': all(TYPES, ['column']),
  '@datebrand/drizzle/sqlite': all(TYPES, ['column']),
  '@datebrand/eslint-plugin': {},
};

const NEVER_THROWS =
  'A guard answers yes or no and never throws. It has one parameter, and a check would be most of its size.';

/** The functions that cannot sensibly refuse, each with the reason. */
export const EXEMPT = {
  '@datebrand/core': {
    ...all(
      `isLocalDateString isLocalTimeString isLocalDateTimeString isOffsetDateTimeString
       isInstantString isZonedDateTimeString isYearMonthString isMonthDayString isDurationString
       isTimeZone`,
      NEVER_THROWS,
    ),
    DateStringError: 'It is a class of error.',
  },
  '@datebrand/core/integration': all(
    'checkedLater checkNoExtra checkOptions',
    'These are the checks themselves, so options are what they are given.',
  ),
  '@datebrand/core/guards': {
    ...all(
      `isArray isAsyncFunction isBigInt isBoolean isBooleanString isDate isDefined isEmail isError
       isFiniteNumber isFunction isInteger isIterable isJsonValue isNegative isNil isNonEmptyArray
       isNonEmptyString isNonNegative isNonPositive isNull isNumber isNumericString isObject
       isPlainObject isPositive isPrimitive isPromise isRegExp isString isSymbol isUndefined
       isUnknown isUrlString isUuid`,
      NEVER_THROWS,
    ),
    assertNever: 'It always throws.',
    GuardError: 'It is a class of error.',
    oneOf: 'Any object or word may be one of its values.',
  },
};

/** For these, a word after the listed arguments is a message or a name, and so is no unit. */
export const TAKES_A_WORD = {
  '@datebrand/core/guards': ['assert', 'ensure', 'matching'],
  '@datebrand/zod': TYPES.split(' '),
};
