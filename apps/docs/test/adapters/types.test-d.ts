import * as core from '@datebrand/core';
import * as calendar from '@datebrand/core/calendar';
import * as date from '@datebrand/date';
import * as dayjsAdapter from '@datebrand/dayjs';
import * as luxon from '@datebrand/luxon';
import * as momentAdapter from '@datebrand/moment';
import * as temporal from '@datebrand/temporal';
import { Temporal as JsTemporal } from '@js-temporal/polyfill';
import dayjs, { type Dayjs } from 'dayjs';
import { DateTime, Duration } from 'luxon';
import moment, { type Moment } from 'moment';
import { expectTypeOf, it } from 'vitest';

it('keeps every library value out of the core', () => {
  // @ts-expect-error
  core.toLocalDateString(new Date());
  // @ts-expect-error
  core.toLocalDateString(moment());
  // @ts-expect-error: it has a year, a month and a day, but is no plain object
  core.toLocalDateString(DateTime.now());
  // @ts-expect-error
  core.toLocalDateString(dayjs());
  // @ts-expect-error
  core.toLocalDateString(Temporal.Now.plainDateISO());
  // @ts-expect-error: it has hours and minutes, but is no time of day
  core.toLocalTimeString(Duration.fromMillis(0));
  // @ts-expect-error
  core.toDurationString(Duration.fromMillis(0));
  // @ts-expect-error
  core.isValid(new Date());
  // @ts-expect-error
  core.tryConvert(core.toLocalDateString, DateTime.now());
});

it("widens each adapter to its own library's values alone", () => {
  expectTypeOf(date.toLocalDateString(new Date())).toEqualTypeOf<core.LocalDateString>();
  expectTypeOf(luxon.toLocalDateString(2021, 1, 22)).toEqualTypeOf<core.LocalDateString>();
  expectTypeOf([moment(), 0, ''].map(momentAdapter.toInstantString)).toEqualTypeOf<
    core.InstantString[]
  >();
  expectTypeOf(luxon.toDurationString(Duration.fromMillis(0))).toEqualTypeOf<core.DurationString>();
  expectTypeOf(core.tryConvert(dayjsAdapter.toLocalTimeString, dayjs()).value).toEqualTypeOf<
    core.LocalTimeString | undefined
  >();
  expectTypeOf(momentAdapter.isValid(moment())).toBeBoolean();
  expectTypeOf(date.isValid(new Date() as Date | null)).toBeBoolean();
  // @ts-expect-error
  date.toLocalDateString(DateTime.now());
  // @ts-expect-error
  luxon.toLocalDateString(Duration.fromMillis(0));
  // @ts-expect-error
  momentAdapter.isValid(new Date());
  // @ts-expect-error
  dayjsAdapter.toDayjs(moment());
});

it("gives the library's own type when converting back", () => {
  expectTypeOf(date.toDate('2021-01-22')).toEqualTypeOf<Date>();
  expectTypeOf([''].map(momentAdapter.toMoment)).toEqualTypeOf<Moment[]>();
  expectTypeOf(luxon.toDateTime(0, { timeZone: 'UTC' })).toEqualTypeOf<DateTime>();
  expectTypeOf(dayjsAdapter.toDayjs(0)).toEqualTypeOf<Dayjs>();
  expectTypeOf(temporal.toPlainDate('2021-01-22')).toEqualTypeOf<Temporal.PlainDate>();
  expectTypeOf(temporal.toInstant(0, { Temporal: JsTemporal })).toEqualTypeOf<JsTemporal.Instant>();
});

it('widens withConverters to the libraries given', () => {
  const both = core.withConverters(momentAdapter.momentConverter, date.dateConverter);
  expectTypeOf([moment(), new Date()].map(both.toLocalDateString)).toEqualTypeOf<
    core.LocalDateString[]
  >();
  expectTypeOf(both.toLocalTimeString(13, 57)).toEqualTypeOf<core.LocalTimeString>();
  expectTypeOf(both.isValid(new Date())).toBeBoolean();
  // @ts-expect-error
  both.toLocalDateString(dayjs());
});

it('creates wall-clock-only values only with a converter that can', () => {
  expectTypeOf(temporal.temporalConverter).toExtend<core.Converter<temporal.TemporalValue>>();
  core.localCreator(temporal.temporalConverter);
  // @ts-expect-error
  core.localCreator(date.dateConverter);
});

it("exports each type that a user's declaration file has to name", () => {
  expectTypeOf(core.compare).toEqualTypeOf<core.Comparison<-1 | 0 | 1>>();
  expectTypeOf(calendar.min).toEqualTypeOf<calendar.Extreme>();
  expectTypeOf(dayjsAdapter.toDurationString).toEqualTypeOf<
    core.DurationConversion<dayjsAdapter.DayjsDuration>
  >();
  expectTypeOf<temporal.TemporalValue>().toEqualTypeOf<
    temporal.TemporalValue<temporal.TemporalKind>
  >();
});
