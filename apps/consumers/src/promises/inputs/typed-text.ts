import * as fc from 'fast-check';
import * as v from './values.ts';

const { between, call, pick, text, word, DD, HH, MM, YYYY, mm } = v;

const PARSERS = `parseLocalDate parseLocalTime parseLocalDateTime parseOffsetDateTime
  parseZonedDateTime parseYearMonth`;

const order = word('DMY MDY YMD');
const options = v.someOf({ order, firstYear: pick(1950), timeZone: v.zone });

const [day, month, year] = [
  fc.oneof(DD, between(1, 31)),
  fc.oneof(MM, between(1, 12)),
  v.often(YYYY, mm),
];
const monthName = word('Jan February MAR apr May June Jul. Aug Sept October Nov dec');
const numbers = fc
  .tuple(
    fc.oneof(fc.tuple(day, month, year), fc.tuple(month, day, year), fc.tuple(year, month, day)),
    pick('/', '-', '.', ' ', '. ', ''),
  )
  .map(([parts, mark]) => parts.join(mark));
const date = fc.oneof(
  numbers,
  text`${day} ${monthName} ${year}`,
  text`${monthName} ${day}${pick('', 'th')}, ${year}`,
  text`${day}-${monthName}-${year}`,
  text`${word('Mon Tuesday, Wed, Sun')} ${numbers}`,
  text`${YYYY}年${month}月${day}日`,
);
const clock = fc.oneof(
  v.time,
  fc.oneof(word('noon midnight'), text`${HH}${word('. h')}${mm}`),
  text`${between(0, 24)}:${mm}`,
  text`${between(0, 13)}${fc.oneof(pick(''), text`${word(': .')}${mm}`)}${pick('am', ' PM', ' a.m.')}`,
);
const zone = pick(
  ...['', 'Z', ' UTC', ' GMT', ' +0200', '-05:00', ' GMT+2', ' UTC-3:30', ' EST', ' PDT', ' CST'],
  ...[' IST', ' CEST', ' -0500 (CDT)', ' Europe/Paris', '[Asia/Tokyo]'],
);
const typed = fc.oneof(date, clock, text`${date}${pick(' ', ', ', ' at ', 'T')}${clock}${zone}`);

const moment = between(-1e12, 3e12).map((milliseconds) => new Date(milliseconds));

/** What machines print, rearranged from the words of an HTTP date so that the weekday is true. */
const printedByMachine = fc
  .tuple(
    moment,
    pick(
      '$&',
      '$1, $2 $3 $4 $5 -0500 (CDT)',
      '$1 $3 $2 $5 $4',
      '$1 $3 $2 $5 $4 +0200',
      '$1 $3 $2 $5 EST $4',
      '$1 $3 $2 $4 $5 GMT+0200 (Central European Summer Time)',
      '[$2/$3/$4:$5 +0200]',
      '$3 $2 $4 $5:123',
    ),
  )
  .map(([one, form]) => one.toUTCString().replace(/(\w+), (\d+) (\w+) (\d+) (\S+) GMT/, form));
const printedByDatabase = fc.oneof(
  text`${v.date} ${HH}:${mm}:${mm}${v.fraction} ${pick('UTC', '+0200 CEST m=+0.000012345', '+02')}`,
  text`${v.date}-${HH}.${mm}.${mm}`,
  text`${DD}-AUG-${YYYY} ${MM}.${mm}.${mm} AM +02:00`,
);

const dateStyle = word('full long medium short');
const timeStyle = word('long medium short');
const styles = fc.oneof(
  fc.record({ dateStyle }),
  fc.record({ timeStyle, hour12: pick(undefined, true) }),
  fc.record({ dateStyle, timeStyle }),
);

/** What `Intl` prints in a locale, given to the parser that fits it. */
const printedInLocale = fc
  .tuple(moment, v.locale, styles, v.often(pick(undefined), order))
  .map(([one, locale, style, order]) => {
    const printed = one.toLocaleString(locale, { ...style, timeZone: 'UTC' } as object);
    const parts = `${'dateStyle' in style ? 'Date' : ''}${'timeStyle' in style ? 'Time' : ''}`;
    const settings = JSON.stringify({ locale, order, firstYear: 1950 });
    return `parseLocal${parts}(${JSON.stringify(printed)}, ${settings})`;
  });

export const typedText = fc.oneof(
  { arbitrary: printedInLocale, weight: 6 },
  { arbitrary: call(PARSERS, typed, options), weight: 6 },
  { arbitrary: call(PARSERS, fc.oneof(printedByMachine, printedByDatabase), options), weight: 2 },
  call(PARSERS, typed, fc.record({ locale: v.locale })),
  call(PARSERS, v.dateString, options),
  call(PARSERS, v.damaged(fc.oneof(typed, printedByMachine)), options),
  fc.oneof(
    call('inferOrder', fc.array(text`${day}/${day}/${YYYY}`, { maxLength: 3 })),
    call(
      'fromSpreadsheetSerial',
      between(-99, 9e6).map((n) => n / 100),
      v.someOf({ system: pick(1904) }),
    ),
  ),
);
