import { ENGLISH } from '../../format/english.ts';
import { AM_HOURS, type Entry, entriesOf, PM_HOURS, periodEntries, type Role } from './words.ts';

function names(words: readonly string[], role: Role): Entry[] {
  return words.flatMap((name, index) => entriesOf(`${name} ${name.slice(0, 3)}`, role, index + 1));
}

/** The marks that follow numbers in Chinese, Japanese and Korean. */
export function markEntries(): Entry[] {
  return [
    ...entriesOf('年 년', 'yearMark'),
    ...entriesOf('月 월', 'monthMark'),
    ...entriesOf('日 号 號 일', 'dayMark'),
    ...entriesOf('時 时 点 點 시', 'hourMark'),
    ...entriesOf('半 반', 'halfPast'),
    ...entriesOf('分 분', 'minuteMark'),
    ...entriesOf('秒 초', 'secondMark'),
  ];
}

/**
 * `Intl` never prints the German `am` of `12:30 am 5. März`, which would be taken for English and
 * turn noon into midnight.
 */
export function unprintedEntries(locale: string): Entry[] {
  return /^(?:de|gsw)\b/i.test(locale) ? entriesOf('am', 'filler') : [];
}

/** The words that are known under every locale. */
export function commonEntries(): Entry[] {
  return [
    ...names(ENGLISH.names.MMMM, 'month'),
    ...entriesOf('sept', 'month', 9),
    ...names(ENGLISH.names.dddd, 'weekday'),
    ...entriesOf('tues', 'weekday', 2),
    ...entriesOf('weds', 'weekday', 3),
    ...entriesOf('thur thurs', 'weekday', 4),
    ...entriesOf('a.d c.e', 'era', 1),
    ...entriesOf('b.c b.c.e', 'beforeChrist', -1),
    ...periodEntries('a.m', 'period', AM_HOURS),
    ...periodEntries('p.m', 'period', PM_HOURS),
    ...entriesOf('t at', 'timeLead'),
    ...entriesOf('of on the', 'filler'),
    ...entriesOf('utc gmt ut coordinated_universal_time greenwich_mean_time', 'utc'),
    ...entriesOf('z est edt cst cdt mst mdt pst pdt', 'zoneName'),
    ...markEntries(),
    ...periodEntries('午前 上午 오전', 'leadingPeriod', AM_HOURS),
    ...periodEntries('午後 下午 오후', 'leadingPeriod', PM_HOURS),
  ];
}
