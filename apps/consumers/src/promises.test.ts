import { globSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { changesIn, describeChange } from './promises/changes.ts';
import { CORRECTIONS, isCorrection } from './promises/corrections/index.ts';
import { exportsIn } from './promises/exports.ts';
import { FAMILIES, readingsOfStored } from './promises/inputs/families.ts';
import { type Library, libraryIn } from './promises/library.ts';
import { runManual } from './promises/manual.ts';
import { outcomeOf } from './promises/outcome.ts';
import { alreadyBuilt, buildReleased, coreAt, EARLIER_RELEASES } from './promises/released.ts';
import { entriesOf, packagesOf } from './scratch/workspace.ts';

process.env.TZ = 'America/Denver';

const { RELEASED_BUILD } = process.env;
const projects = RELEASED_BUILD ? alreadyBuilt(RELEASED_BUILD) : await buildReleased();
const entries = entriesOf(packagesOf(projects.checkout));
const [released, today] = [libraryIn(projects.released), libraryIn(projects.today)];

async function lostExports() {
  const kept = new Set(await exportsIn(projects.today, entries));
  return (await exportsIn(projects.released, entries)).filter((line) => !kept.has(line));
}

/** For a test that writes in the project of today's packages, which must be a scratch one. */
const testPacked = test.skipIf(RELEASED_BUILD);

const breaksIn = (expressions: string[], library: Library) =>
  changesIn(expressions, released, library)
    .filter((change) => !isCorrection(change))
    .map(describeChange);

describe('a program written against the release keeps working', () => {
  test('every value and type is still exported', async () => {
    expect(await lostExports()).toEqual([]);
  });

  testPacked('the examples of its manual compile and give their results', async () => {
    const { examples, problems } = await runManual(projects.today);
    expect(examples).toBeGreaterThan(200);
    const isCorrected = (problem: string) =>
      CORRECTIONS.some(({ inManual }) => inManual?.test(problem));
    expect(problems.filter((problem) => !isCorrected(problem))).toEqual([]);
  });

  test.each(Object.entries(FAMILIES))(
    '%s: values and codes stay the same',
    async (_name, family) => {
      const expressions = await family();
      const answered = expressions.filter((one) => 'value' in outcomeOf(one, released));
      expect(answered.length).toBeGreaterThan(expressions.length / 3);
      expect(breaksIn(expressions, today).slice(0, 20)).toEqual([]);
    },
  );

  test.for(CORRECTIONS)('but for a correction: $reason', ({ example, covers = () => true }) => {
    expect(changesIn([example], released, today).map(covers)).toEqual([true]);
  });
});

describe('a string that a release printed or passed is read the same, with no exception', () => {
  async function expectSameReadings(release: Library) {
    const readings = await readingsOfStored(release);
    expect(readings.length).toBeGreaterThan(1000);
    expect(changesIn(readings, release, today).slice(0, 20).map(describeChange)).toEqual([]);
  }

  test('stored by the latest', () => expectSameReadings(released));

  test.each(EARLIER_RELEASES)('stored by %s', async (commit) => {
    await expectSameReadings(await coreAt(commit));
  });
});

describe('the check fails', () => {
  const refuse = () => {
    throw Object.assign(new Error(), { code: 'too-long' });
  };

  test.each([
    ['another value', 'calendar', { add: today.subtract }, /^add\(.* was ".*, and is "/],
    ['a new refusal', 'display', { display: refuse }, /was ".*, and is error too-long/],
    [
      'another code',
      'typedText',
      { parseLocalDate: refuse },
      /was error .*, and is error too-long/,
    ],
    [
      'a crash in place of unreadable',
      'typedText',
      { parseLocalDate: null },
      /was error unreadable, and is error TypeError/,
    ],
    ['a looser guard', 'guards', { isLocalDateString: () => true }, /was false, and is true/],
  ] as const)('on %s', async (_fault, family, fault, report) => {
    const breaks = breaksIn(await FAMILIES[family](), { ...today, ...fault });
    expect(breaks).toContainEqual(expect.stringMatching(report));
  });

  // This comes last, since it spoils the installed core.
  testPacked(
    'on a renamed function or type, and on a result that the manual does not show',
    async () => {
      for (const file of globSync(
        join(projects.today, 'node_modules/@datebrand/core/dist/**/*.*'),
      )) {
        const spoilt = readFileSync(file, 'utf8')
          .replace(/\b(?:isLeapYear|DateRange)\b/g, '$&2')
          .replaceAll('"skipped-time"', '"ambiguous"');
        writeFileSync(file, spoilt);
      }
      expect(await lostExports()).toEqual(
        expect.arrayContaining([
          '@datebrand/core/calendar: function isLeapYear (import)',
          '@datebrand/core/calendar: value isLeapYear (require)',
          '@datebrand/core/calendar: type DateRange (import)',
        ]),
      );
      const report = (await runManual(projects.today)).problems.join('\n');
      expect(report).toMatch(/calendar\.md:\d+: TS\d+: .*isLeapYear/);
      expect(report).toContain('shows "throws skipped-time", but the result is "throws ambiguous');
    },
  );
});
