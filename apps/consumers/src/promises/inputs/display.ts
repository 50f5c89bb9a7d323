import * as fc from 'fast-check';
import * as v from './values.ts';

const { call, pick, someOf, text, word } = v;

const style = word('long short narrow');
const length = word('full long medium short');
const options = fc.oneof(
  someOf({ dateStyle: length, timeStyle: length, timeZone: v.zone, hour12: fc.boolean() }),
  someOf({ weekday: style, year: pick('numeric'), month: style, day: pick('numeric') }),
  someOf({ hour: pick('numeric'), minute: pick('2-digit'), timeZoneName: word('short long') }),
);
const relative = someOf({
  unit: word('years months weeks days hours minutes seconds'),
  numeric: pick('always'),
  style,
});

export const display = fc.oneof(
  { arbitrary: call('display', v.dateString, v.locale, options), weight: 3 },
  call('display', v.duration, v.locale, someOf({ style })),
  fc.oneof(...v.KINDS.map((kind) => call('displayRange', kind, kind, v.locale, options))),
  fc.oneof(...v.KINDS.map((kind) => call('displayRelative', kind, kind, v.locale, relative))),
);

const pattern = pick(
  ...['YYYYMMDD', 'DD/MM/YYYY', 'M/D/YYYY', 'MM/YYYY', 'D.M.', 'h:mm A', 'HH[h]mm', 'YYYYMD'],
  ...['YYYY-MM-DD HH:mm:ss', 'YYYY-MM-DDTHH:mm:ss.SSSZ', 'hh:mm', 'mm:ss'],
  ...['D MMM YYYY', 'dddd, MMMM Do YYYY', 'ddd, DD MMM YYYY HH:mm:ss ZZ', 'DD/MM/YY', 'X'],
);
const format = call('defineFormat', pattern);
const formatted = fc.oneof(
  text`${v.YYYY}${v.MM}${v.DD}`,
  text`${v.DD}/${v.MM}/${v.YYYY}`,
  text`${v.between(0, 13)}:${v.mm} ${word('AM PM pm')}`,
  v.instant,
);

const token = word(`YYYY YY Q MMMM MMM MM M DD D Do dddd ddd WW W GGGG HH H hh h A a mm m ss s S SSS
  SSSSSSSSS Z ZZ X x [at] yyyy dd`);
const anyPattern = fc
  .tuple(fc.array(token, { minLength: 1, maxLength: 3 }), pick(' ', '-', ':', ', '))
  .map(([tokens, mark]) => tokens.join(mark));
const withDate = v.often(fc.oneof(v.dateTime, v.offsetDateTime, v.zoned), v.dateString);

export const formats = fc.oneof(
  call('format', v.dateString, pattern, someOf({ timeZone: v.zone })),
  call('format', withDate, anyPattern, someOf({ timeZone: v.zone, locale: v.locale })),
  text`${format}${call('.format', v.dateString, someOf({ timeZone: v.zone }))}`,
  text`(({ parse, format }) => parse(${call('format', v.dateString)}))(${format})`,
  text`${format}${call('.is .parse', v.often(formatted, v.damaged(formatted)))}`,
);
