import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { withCode } from '../../../test/outcomes.ts';
import { display, displayRange, displayRelative, format } from '../index.ts';

afterEach(() => vi.restoreAllMocks());

/** Takes a member away for one test. Each test has a locale of its own, so that nothing is cached. */
function remove(owner, name) {
  const descriptor = Object.getOwnPropertyDescriptor(owner, name);
  delete owner[name];
  onTestFinished(() => void Object.defineProperty(owner, name, descriptor));
}

const { prototype } = Intl.DateTimeFormat;

test.each([
  ['ListFormat', Intl, () => display('PT1H', 'en-x-a')],
  ['NumberFormat', Intl, () => display('PT1H', 'en-x-b')],
  ['RelativeTimeFormat', Intl, () => displayRelative('10:00', '11:00', 'en-x-c')],
  ['DateTimeFormat', Intl, () => display('10:00', 'en-x-d')],
  ['Intl', globalThis, () => display('10:00', 'en-x-e')],
  ['formatRange', prototype, () => displayRange('10:00', '11:00', 'en-x-f')],
  ['formatRangeToParts', prototype, () => displayRange('11:00', '10:00', 'en-x-g')],
  ['formatToParts', prototype, () => format('2022-06', 'MMM', { locale: 'en-x-h' })],
  ['formatToParts', prototype, () => display('2022-06-07T10:00+01', 'eo', { timeStyle: 'long' })],
])('a runtime without %s gets a DateStringError that names it', (name, owner, work) => {
  remove(owner, name);
  expect(work).toThrow(withCode('unsupported-input'));
  expect(work).toThrow(new RegExp(`has no .*${name}`));
});

test('what needs no member works without it', () => {
  remove(Intl, 'DurationFormat');
  remove(Intl, 'Locale');
  expect(display('PT1H', 'en-x-i', { style: 'long' })).toBe('1 hour');
  expect(() => display('10:00', true)).toThrow(withCode('unsupported-input'));
  remove(globalThis, 'Intl');
  expect(format('2022-06-07', 'ddd D MMM')).toBe('Tue 7 Jun');
});

describe('a locale with only stub data, as Chromium has for kk, is missing', () => {
  function stubKazakh() {
    const descriptor = Object.getOwnPropertyDescriptor(prototype, 'format');
    vi.spyOn(prototype, 'format', 'get').mockImplementation(function () {
      return this.resolvedOptions().locale === 'kk' ? () => 'M01' : descriptor.get.call(this);
    });
  }

  test('so the next in a list serves', () => {
    stubKazakh();
    const list = ['kk', 'de'];
    expect(display('2024-03-05', list, { dateStyle: 'long' })).toBe('5. März 2024');
    expect(display('P2D', list, { style: 'long' })).toBe('2 Tage');
    expect(displayRelative('2024-03-04', '2024-03-05', list)).toBe('gestern');
    expect(displayRange('2024-03-04', '2024-03-05', list, { month: 'long' })).toBe('März');
    expect(format('2024-03-05', 'MMMM', { locale: list })).toBe('März');
  });

  test('and alone it fares as a locale that does not exist', () => {
    stubKazakh();
    expect(display('2024-03-05', 'kk')).toBe(display('2024-03-05', 'xx'));
    expect(() => format('2024-03-05', 'MMMM', { locale: 'kk' })).toThrow('no names');
  });
});
