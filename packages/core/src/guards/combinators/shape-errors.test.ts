import { expect, test } from 'vitest';
import { withDeclarations } from '../../../test/compiler.ts';

const CAUSE =
  'this guard leaves a key unchecked: list every optional key, or use recordOf or { exact: true }';

const UNCHECKED = [
  'shape<{ home: Home }>({ home: isCity });',
  'shape<{ homes: Home[] }>({ homes: arrayOf(isCity) });',
  'shape<{ user: { home: Home } }>({ user: shape({ home: isCity }) });',
  'shape<{ names: Record<string, string> }>({ names: isCity });',
];
const WRONG_TYPE = 'shape<{ age: number }>({ age: isString });';
const MISSING = 'shape<{ home: Home }>({ home: { city: isString } });';

const { reports } = withDeclarations(
  'guards/index.ts',
  ['arrayOf', 'isString', 'shape'],
  (compile) =>
    compile([
      'interface Home { city: string; zip?: number }',
      'const isCity = shape({ city: isString });',
      ...UNCHECKED,
      WRONG_TYPE,
      MISSING,
    ]),
  'es2022',
);

test.each(UNCHECKED)('names the cause in three lines: %s', (line) => {
  expect(reports.get(line)).toHaveLength(3);
  expect(reports.get(line).at(-1)).toContain(CAUSE);
});

test('does not blame a key for a wrong type', () => {
  expect(reports.get(WRONG_TYPE).at(-1)).toBe("Type 'string' is not assignable to type 'number'.");
  expect(reports.get(WRONG_TYPE).join()).not.toContain(CAUSE);
});

test('names the key that a nested literal lacks', () => {
  expect(reports.get(MISSING).at(-1)).toMatch(/^Property 'zip' is missing/);
});
