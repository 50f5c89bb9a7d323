// The tokens that only `format` has. Their text needs a locale or names no single offset, so a
// custom format could not read it back, and does not carry their code.

import { dayOf } from '../../calendar/value/timeline.ts';
import { weekOfDay } from '../../iso/gregorian/days.ts';
import { zoneDisplayName } from '../intl/zone-name.ts';
import { TOKENS, type Token, token, weekTokens } from './tokens.ts';

function zoneName(name: string, style: 'short' | 'long'): Token {
  return token(name, 'zone', '.+', (record, { zoneLocale }) =>
    zoneDisplayName(record, zoneLocale, style),
  );
}

export const ALL_TOKENS: readonly Token[] = /* @__PURE__ */ allTokens();

function allTokens(): Token[] {
  return [
    ...TOKENS,
    ...weekTokens('w', 'gggg', (record, { weekStartsOn, minimalDays }) =>
      weekOfDay(dayOf(record), weekStartsOn, minimalDays),
    ),
    zoneName('z', 'short'),
    zoneName('zzz', 'long'),
  ];
}
