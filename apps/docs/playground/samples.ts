import type { State } from './state.ts';

/** Inputs worth a look, by the label of their button. */
export const SAMPLES: Record<string, Partial<State>> = {
  'March or April?': { text: '03/04/2024' },
  'Unix time': { text: '1706719500' },
  'An HTTP date': { text: 'Tue, 15 Aug 2023 10:20:30 GMT' },
  German: { text: '3. März 2024, 14:30', locale: 'de' },
  'A duration': { text: '1h 30m' },
  'A skipped hour': { text: '2024-03-10T02:30', timeZone: 'America/New_York' },
  'A stale offset': { text: '2020-01-15T12:00-02:00[America/Sao_Paulo]' },
  '30 February': { text: '2023-02-30' },
};
