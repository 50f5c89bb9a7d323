// No function ignores what a user meant as an option or a unit.

import { defineBrand, defineEnum } from '@datebrand/core/brand';
import { addDurations, dayOfWeek, isBusinessDay } from '@datebrand/core/calendar';
import { isString } from '@datebrand/core/guards';
import { defineFormat } from '@datebrand/core/text';
import { describe, expect, test } from 'vitest';
import { ENTRIES } from '../../.vitepress/entries.ts';
import { CALLS, EXEMPT, TAKES_A_WORD } from './calls.ts';

/** A message ends in its remedy: the options that there are, or what to write. */
const REMEDY = /; \w+|: \{ \w+|\b(?:use|write|give|pass|takes no options)\b/i;

function refusalOf(call) {
  try {
    // `tryConvert` gives its error back.
    return call()?.error;
  } catch (error) {
    return error;
  }
}

function expectRefusal(call) {
  expect(refusalOf(call)).toMatchObject({
    code: 'unsupported-input',
    message: expect.stringMatching(REMEDY),
  });
}

function describeCalls(functions, calls, takesAWord = []) {
  describe.each(Object.entries(calls))('%s', (name, args) => {
    const call = (...extra) => functions[name](...args, ...extra);

    test('refuses options that it does not take', () => {
      expect(refusalOf(call)).toBeUndefined();
      // Form libraries hand `isValid` all of a form's values, so it refuses only what looks like options.
      expectRefusal(() => call(name === 'isValid' ? { strict: true } : { noSuchOption: true }));
    });

    if (!takesAWord.includes(name)) {
      test('refuses a unit that it does not take', () => expectRefusal(() => call('day')));
    }

    // These take any number of values, so an index would be one more.
    if (
      args.length === 1 &&
      !/^(?:allOf|anyOf|tupleOf|taggedUnion|recordOf|withConverters|shape)$/.test(name)
    ) {
      test('serves as a callback', () => {
        expect(refusalOf(() => [...args, ...args].map(functions[name])[1])).toBeUndefined();
      });
    }
  });
}

test('every entry is listed', () => {
  expect(Object.keys(CALLS).sort()).toEqual(ENTRIES.map(({ name }) => name));
});

for (const [entry, calls] of Object.entries(CALLS)) {
  // It exports no function, and would load the compiler.
  if (entry === '@datebrand/eslint-plugin') continue;
  const exported = await import(entry);
  describe(entry, () => {
    test('every function is listed', () => {
      const names = Object.keys(exported).filter((name) => typeof exported[name] === 'function');
      expect(Object.keys({ ...calls, ...EXEMPT[entry] }).sort()).toEqual(names.sort());
    });
    describeCalls(exported, calls, TAKES_A_WORD[entry]);
  });
}

describe("a custom format's functions", () => {
  describeCalls(defineFormat('YYYYMMDD'), {
    format: ['2024-05-15'],
    literal: ['20240515'],
    parse: ['20240515'],
  });
});

describe("a brand's functions", () => {
  const calls = { compare: ['a', 'b'], equals: ['a', 'b'], from: ['a'], tryFrom: ['a'] };
  describeCalls(defineBrand('Name', isString), calls, ['from']);
});

describe("an enum's functions", () => {
  describeCalls(defineEnum('Size', ['S']), { from: ['S'], tryFrom: ['S'] }, ['from']);
});

test('callbacks give the right answers', () => {
  const days = ['2024-05-17', '2024-05-18'];
  expect(days.map(dayOfWeek)).toEqual([5, 6]);
  expect(days.filter(isBusinessDay)).toEqual(['2024-05-17']);
  expect(['PT1H', 'PT2H', 'PT3H'].reduce(addDurations)).toBe('PT6H');
});
