import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { SYSTEM_ZONE } from './inputs.ts';
import { TASKS } from './tasks.ts';

beforeAll(() => void vi.stubEnv('TZ', SYSTEM_ZONE));
afterAll(() => void vi.unstubAllEnvs());

// Nothing is timed here. It keeps the benchmark runnable between runs of it.
it.each(Object.entries(TASKS))('has contestants that agree in %s', async (_, task) => {
  const inputs = (await task.inputs()).slice(0, 20);
  const answersOf = async (load) => {
    const work = await load();
    return inputs.map((input) => work(input));
  };
  const expected = await answersOf(task.contestants.datebrand);
  for (const [name, load] of Object.entries(task.contestants)) {
    expect(await answersOf(load), name).toEqual(expected);
  }
});
