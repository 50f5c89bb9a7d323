import { describe, expect, test } from 'vitest';
import * as g from '../guards/index.ts';
import { defineBrand } from './index.ts';

const standard = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });
const text = (change) =>
  standard((value) =>
    typeof value === 'string' ? { value: change(value) } : { issues: [{ message: 'not text' }] },
  );

const Age = defineBrand('Age', g.inRange(g.isInteger, { min: 0, max: 125 }));
const Trimmed = defineBrand(
  'Trimmed',
  text((value) => value.trim()),
);

describe('over a guard', () => {
  test('checks, makes and unwraps', () => {
    expect([-1, 0, 125, 126, 1.5, '1'].filter(Age.is)).toEqual([0, 125]);
    expect([36].map(Age.from).map(Age.unwrap)).toEqual([36]);
    expect(Age.tryFrom(36)).toStrictEqual({ value: 36 });
    expect(Age.tryFrom(1.5).issues).toMatchObject([{ message: 'expected integer, got 1.5' }]);
  });

  test.each([Age.from, Age.assert])('%o throws, naming the brand', (run) => {
    expect(() => run(0)).not.toThrow();
    expect(() => run(126)).toThrow(g.GuardError);
    expect(() => run(126)).toThrow('Invalid Age: expected at least 0 and at most 125, got 126');
  });

  test('takes a symbol as its name', () => {
    expect(() => defineBrand(Symbol('Token'), g.isString).from(1)).toThrow(/^Invalid Token: /);
  });

  test('is a Standard Schema', () => {
    expect(Age['~standard']).toMatchObject({ version: 1, vendor: 'datebrand' });
    expect(Age['~standard'].validate(1)).toEqual({ value: 1 });
    const Point = defineBrand('Point', g.shape({ x: Age.is }));
    expect(defineBrand('Origin', Point).tryFrom({}).issues).toMatchObject([
      { path: ['x'], message: 'x: expected integer, got undefined' },
    ]);
  });

  test('needs a guard or a schema', () => {
    expect(() => defineBrand('Id', undefined)).toThrow(
      'Id needs a guard or a Standard Schema, not undefined',
    );
  });
});

describe('over a schema', () => {
  test('from gives the output, and is refuses what from would change', () => {
    expect(Trimmed.from(' a ')).toBe('a');
    expect(['a', ' a ', 1].filter(Trimmed.is)).toEqual(['a']);
    expect(() => Trimmed.assert(' a')).toThrow('expected Trimmed in its normal form, got " a"');
    expect(
      defineBrand(
        'Abs',
        standard((n) => ({ value: Math.abs(n) })),
      ).is(-0),
    ).toBe(false);
  });

  test('a faithful copy is no change', () => {
    const Named = defineBrand(
      'Named',
      standard(({ names }) => ({ value: { names: [...names] } })),
    );
    expect([{ names: ['a'] }, { names: ['a'], extra: 1 }].map(Named.is)).toEqual([true, false]);
  });

  test('its issues get paths, and are cut short', () => {
    const issue = { message: 'x'.repeat(1000), path: ['a', { key: 0 }] };
    const Odd = defineBrand(
      'Odd',
      standard(() => ({ issues: Array(200).fill(issue) })),
    );
    const { issues } = g.check(g.shape({ odd: g.optional(Odd.is) }), { odd: { a: [7] } });
    expect(issues).toHaveLength(100);
    expect(issues[0]).toEqual({
      code: 'custom',
      path: ['odd', 'a', 0],
      expected: 'Odd',
      received: '7',
      message: `odd.a[0]: ${'x'.repeat(200)}…`,
    });
  });

  test.each(['is', 'from', 'tryFrom', 'assert'])('%s refuses an asynchronous schema', (member) => {
    const Slow = defineBrand(
      'Slow',
      standard(() => Promise.reject(new Error('late'))),
    );
    expect(() => Slow[member]('a')).toThrow('Slow needs a synchronous schema');
  });
});

test('equals compares by content, and compare sorts', () => {
  const Tags = defineBrand('Tags', g.isArray);
  expect([Tags.equals(['a'], ['a']), Tags.equals(['a'], ['b'])]).toEqual([true, false]);
  expect([10, 9, 100].sort(Age.compare)).toEqual([9, 10, 100]);
  expect([Age.compare(1, 1), Trimmed.compare('b', 'a')]).toEqual([0, 1]);
  expect(() => Tags.compare(['a'], ['b'])).toThrow('Cannot order array of length 1');
});

test('from and assert take a wording, and ignore the index that map gives', () => {
  expect(() => Age.from('x', 'Enter your age')).toThrow(/^Enter your age$/);
  expect(() => Age.assert(-1, { name: 'age' })).toThrow('Invalid Age: age: expected at least 0');
  expect(() => [1, 'x'].map(Age.from)).toThrow('Invalid Age: expected integer, got "x"');
});

test('an asynchronous predicate is refused, and a truthy one is not', () => {
  expect(() => defineBrand('Slow', async () => false).is(1)).toThrow('returned a promise');
  expect(['a', 'b'].map(defineBrand('A', (value) => value.match(/a/)).is)).toEqual([true, false]);
});

describe('deriving', () => {
  test('refine keeps the earlier conditions', () => {
    const Adult = Age.refine('Adult', (age) => age >= 18, 'must be 18 or over');
    expect([17, 18, 126].filter(Adult.is)).toEqual([18]);
    expect(() => Adult.from(17)).toThrow('Invalid Adult: must be 18 or over');
  });

  test('refine and pipe see the output', () => {
    expect(Trimmed.refine('Letter', (value) => value.length === 1, 'one letter').from(' a ')).toBe(
      'a',
    );
    expect(Trimmed.pipe('Name', g.isNonEmptyString).tryFrom('  ').issues).toHaveLength(1);
    const Code = Trimmed.pipe(
      'Code',
      text((value) => value.toUpperCase()),
    );
    expect(Code.from(' nz ')).toBe('NZ');
    expect(['NZ', 'nz', ' NZ'].filter(Code.is)).toEqual(['NZ']);
    expect(() => Code.from(1)).toThrow('Invalid Code: not text');
  });

  test('and needs both brands', () => {
    const Both = Age.and(defineBrand('Positive', g.isPositive));
    expect([0, 1, 126].filter(Both.is)).toEqual([1]);
    expect(Both.name).toBe('Age & Positive');
  });

  test('and does not let the second brand undo the first', () => {
    const Both = defineBrand('Filled', g.isNonEmptyString).and(Trimmed);
    expect(Both.from(' a')).toBe('a');
    expect(() => Both.from(' ')).toThrow('expected non-empty string, got ""');
  });
});

test('from takes no key of a collection for its message', () => {
  const ages = new Map([['ada', 'old']]);
  const { from } = defineBrand('Age', g.isNumber);
  expect(() => ages.forEach(from)).toThrow('Invalid Age: expected number, got "old"');
});
