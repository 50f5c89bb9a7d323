import type { Change } from '../changes.ts';
import { calendar } from './calendar.ts';
import { conversions } from './conversions.ts';
import { display } from './display.ts';
import { formats } from './formats.ts';
import { guards } from './guards.ts';
import { integrations } from './integrations.ts';
import { ranges } from './ranges.ts';
import { typedText } from './typed-text.ts';

export const CORRECTIONS = [
  ...calendar,
  ...conversions,
  ...display,
  ...formats,
  ...guards,
  ...integrations,
  ...ranges,
  ...typedText,
];

export const isCorrection = (change: Change) => CORRECTIONS.some(({ covers }) => covers?.(change));
