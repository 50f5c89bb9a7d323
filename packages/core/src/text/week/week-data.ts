// How weeks are counted in each region, from version 48 of Unicode's CLDR (`weekData` and
// `likelySubtags`). `Intl` has the same facts, but no two runtimes give all of them in one way.
// Each table leaves out what follows the world's default: weeks start on Monday, week 1 holds
// 1 January, and the weekend is Saturday and Sunday.

import type { DayOfWeek } from '../../calendar/value/week.ts';

/** A value, and the codes that it holds for, with spaces between them. */
type Table<Value> = readonly (readonly [Value, string])[];

export const FIRST_DAYS: Table<DayOfWeek> = [
  [5, 'MV'],
  [6, 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY'],
  [7, 'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN IS JM JP KE KH KR LA MH'],
  [7, 'MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW'],
];

export const MINIMAL_DAYS: Table<DayOfWeek> = [
  [4, 'AD AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI GP GR HU IE IM IS IT JE LI'],
  [4, 'LT LU MC MQ NL NO PL PT RE RU SE SJ SK SM UK VA'],
];

export const WEEKENDS: Table<readonly DayOfWeek[]> = [
  [[4, 5], 'AF'],
  [[5], 'IR'],
  [[5, 6], 'BH DZ EG IL IQ JO KW LY OM QA SA SD SY YE'],
  [[7], 'IN UG'],
];

/** For a tag with no region: one whose week is that of the place where the language is most used. */
export const LANGUAGE_REGIONS: Table<string> = [
  ['US', 'aa af am bn ch cr dz en gn id ik in iu ja jv jw ki km ko lo mh mt my nd ne nr nv oj om'],
  ['US', 'pt qu sd sm sn ss st su th ti tl tn ts ur ve xh zu pa-arab tg-arab zh-hant und'],
  ['US', 'ccp ceb chr csw dav ebu fil guz haw kam kgp kln lkt luo luy mas mer mgh nso saq seh'],
  ['US', 'shn vmw yrl yue'],
  ['DE', 'an av ba bg br ca ce co cs cu cv cy da de el es et eu fi fj fo fr fy ga gd gl gv hu ie'],
  ['DE', 'it kv kw la lb li lt nb nl nn no oc pi pl rm ru sc se sk sv tt wa'],
  ['DE', 'ast bua dsb fur gsw hsb ksh lij lmo nds pms prg sah scn smn szl tyv vec wae'],
  ['IN', 'as bh gu hi kn ks ml mr or pa sa ta te sd-deva'],
  ['IN', 'bgc bho brx doi kok kxv mai mni raj sat xnr'],
  ['EG', 'ar ckb kab syr ku-arab'],
  ['IR', 'ae fa lrc mzn az-arab'],
  ['IL', 'he iw ars'],
  ['AF', 'ps uz-arab'],
  ['UG', 'lg cgg nyn teo xog'],
  ['CN', 'yue-hans'],
  ['IS', 'is'],
  ['MV', 'dv'],
];

export function lookUp<Value>(table: Table<Value>, code: string | undefined): Value | undefined {
  return table.find(([, codes]) => ` ${codes} `.includes(` ${code} `))?.[0];
}
