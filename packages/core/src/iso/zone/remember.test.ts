import { expect, it, vi } from 'vitest';
import { BLOCK_SECONDS, MAX_BLOCKS, remembering } from './remember.ts';
import { probingSource } from './source.ts';

/** Rules that move an hour forward at each of the instants. */
const changingAt = (...changes) =>
  vi.fn((seconds) => changes.filter((change) => change <= seconds).length * 3600);

const askOften = (offsetAt, seconds) => Array.from({ length: 40 }, () => offsetAt(seconds));

it('asks once for each offset in a year that is seldom visited', () => {
  const rules = changingAt(1e6);
  const offsetAt = remembering(probingSource(rules));
  expect([0, 2e6, 1e9].map(offsetAt)).toEqual([0, 3600, 3600]);
  expect(rules).toHaveBeenCalledTimes(3);
});

it('asks nothing more about a year that it has learnt', () => {
  const rules = changingAt(1e6, 2e7);
  const offsetAt = remembering(probingSource(rules));
  askOften(offsetAt, 0);
  rules.mockClear();
  expect([1e6 - 1, 1e6, 2e7 - 1, 2e7].map(offsetAt)).toEqual([0, 3600, 3600, 7200]);
  expect(rules).not.toHaveBeenCalled();
});

it.each([-1, 0, 1])('finds a change %d s from the edge of a block', (distance) => {
  for (const edge of [-BLOCK_SECONDS, 0, BLOCK_SECONDS]) {
    const change = edge + distance;
    const offsetAt = remembering(probingSource(changingAt(change)));
    expect(new Set(askOften(offsetAt, change - 1))).toEqual(new Set([0]));
    expect(new Set(askOften(offsetAt, change))).toEqual(new Set([3600]));
  }
});

it('forgets years once it is full', () => {
  const rules = changingAt();
  const offsetAt = remembering(probingSource(rules));
  askOften(offsetAt, 0);
  for (let block = 1; block < 20 * MAX_BLOCKS; block++) offsetAt(block * BLOCK_SECONDS);
  rules.mockClear();
  offsetAt(0);
  expect(rules).toHaveBeenCalledOnce();
});
