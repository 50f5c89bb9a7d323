// Each entry declares these itself, so that its page of the API reference holds them.

import type * as defaults from '../column/defaults.ts';
import type * as options from '../column/options.ts';

/** The extra method of an `instant` or `offsetDateTime` column. */
export interface DefaultNow extends defaults.DefaultNow {}

/** For a column that holds a time. */
export interface PrecisionOptions extends options.PrecisionOptions {}

/** For a `zonedDateTime` column. */
export interface ZonedOptions extends options.ZonedOptions {}
