import { epochDayOf, weekdayOf } from '../src/iso/gregorian/days.ts';
import { isLocalDateString, toLocalDateString } from '../src/main/index.ts';

const DAY = 86_400_000;

/** Takes each of `count` days to text and back, and gives the first few on which `Date` disagrees. */
export function wrongDays(firstDay, count) {
  const utc = { timeZone: 'UTC' };
  const wrong = [];
  for (let epochDay = firstDay; epochDay < firstDay + count; epochDay++) {
    const oracle = new Date(epochDay * DAY);
    const [year, month, day] = [
      oracle.getUTCFullYear(),
      oracle.getUTCMonth() + 1,
      oracle.getUTCDate(),
    ];
    const text = toLocalDateString(epochDay * DAY, utc);
    const isRight =
      Number(text.slice(0, 4)) === year &&
      Number(text.slice(5, 7)) === month &&
      Number(text.slice(8)) === day &&
      isLocalDateString(text) &&
      toLocalDateString(text) === text &&
      epochDayOf(year, month, day) === epochDay &&
      weekdayOf(epochDay) % 7 === oracle.getUTCDay();
    if (!isRight && wrong.length < 10) wrong.push(oracle);
  }
  return wrong;
}
