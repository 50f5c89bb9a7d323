import { describeRule } from '../../test/cases.ts';
import { imported } from '../../test/imports.ts';

const STAMP = "'YYYYMMDDTHHmmss[Z]'";
const UTC = "{ timeZone: 'UTC' }";

const sound = [
  `words.format(createdAt, ${STAMP}); words.format(zoned, ${STAMP}, ${UTC}); words.format(zoned, ${STAMP}, { timeZone: text });`,
  `words.format(date.toISOString(), ${STAMP}); words.format('2024-01-01T09:00:00Z', ${STAMP});`,
  `const inUtc = core.toOffsetDateTimeString(zoned, ${UTC}); words.format(inUtc, ${STAMP});`,
  "words.format(zoned, 'HH:mm Z'); words.format(zoned, 'HH:mm [GMT]Z'); words.format(zoned, '[Zeit] HH:mm'); words.format(zoned, '[Z]X');",
  `export const stamp = words.defineFormat(${STAMP}, ${UTC});`,
  `words.defineFormat(${STAMP}).format(createdAt);`,
  `const stamp = words.defineFormat(${STAMP}); stamp.format(zoned, ${UTC}); [text].filter(stamp.is);`,
  `import moment from 'moment'; moment.utc().format(${STAMP});`,
].map(imported);

/** A mistake, where `§` marks the place of the suggested options. */
const mended = (code: string, messageId: string) => [
  imported(code.replace('§', '')),
  messageId,
  imported(code.replace('§', `, ${UTC}`)),
];

describeRule('no-literal-z', sound, [
  mended(`words.format(zoned, ${STAMP}§);`, 'format'),
  mended(`const pattern = ${STAMP}; words.format(offset, pattern§);`, 'format'),
  mended("words.format(offset, 'ddd, DD MMM YYYY HH:mm:ss [GMT]'§);", 'format'),
  mended("words.format(offset, 'HH:mm[+00:00]'§);", 'format'),
  [imported(`words.format(createdAt, ${STAMP}, { timeZone: 'Asia/Tokyo' });`), 'format'],
  [imported(`words.format(zoned, ${STAMP}, { locale: 'fr' });`), 'format'],
  mended(`words.defineFormat(${STAMP}§).format(zoned);`, 'define'),
  mended(
    `const stamp = words.defineFormat(${STAMP}§); stamp.format(createdAt); stamp.parse(text);`,
    'define',
  ),
  mended(`export const stamp = words.defineFormat(${STAMP}§); stamp.format(createdAt);`, 'define'),
  [imported(`words.defineFormat(${STAMP}, { timeZone: 'Asia/Tokyo' });`), 'define'],
]);
