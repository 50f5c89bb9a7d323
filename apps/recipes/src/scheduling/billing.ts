import type { LocalDateString } from '@datebrand/core';
import { add, countBetween, cycleOf, rollToBusinessDay } from '@datebrand/core/calendar';

/** The billing period that holds `day`, and the price of its days from `day` on. */
export function prorate(began: LocalDateString, day: LocalDateString, monthlyCents: number) {
  const { start, end } = cycleOf(day, began, { months: 1 });
  const share = countBetween(day, end, 'days') / countBetween(start, end, 'days');
  return { start, end, cents: Math.round(monthlyCents * share) };
}

/** For a fiscal year that starts on 1 April, and is named after the year of that day. */
export function fiscalQuarter(day: LocalDateString) {
  const year = cycleOf(day, '2000-04-01', { years: 1 });
  const { start, end, index } = cycleOf(day, year.start, { months: 3 });
  return { year: 2000 + year.index, quarter: index + 1, start, end };
}

export function dueDate(invoiced: LocalDateString, holidays: LocalDateString[]) {
  return rollToBusinessDay(add(invoiced, { days: 30 }), 'forward', { holidays });
}
