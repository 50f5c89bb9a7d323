import type { LocalDateString, OffsetDateTimeString } from '@datebrand/core';
import createNewer from 'openapi-fetch-0.17';
import { expectTypeOf } from 'vitest';
import { connect } from './api-client.ts';
import type { paths } from './generated/api.ts';

declare const sent: LocalDateString;

const { data } = await connect('').POST('/invoices', { body: { sent } });
expectTypeOf(data).toEqualTypeOf<
  { due: LocalDateString; paid: OffsetDateTimeString | null } | undefined
>();

// @ts-expect-error A plain string is not a date.
connect('').POST('/invoices', { body: { sent: 'soon' } });

// Version 0.17 takes a branded string for an object, and rebuilds it key by key.
const newer = await createNewer<paths>().POST('/invoices', { body: { sent } });
expectTypeOf(newer.data?.due).not.toExtend<string | undefined>();
