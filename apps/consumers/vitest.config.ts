import { defineConfig } from 'vitest/config';

const TEN_MINUTES = 600_000;

export default defineConfig({
  test: {
    // With a release that is built already, only the promises are checked, and nothing is packed.
    ...(process.env.RELEASED_BUILD
      ? { include: ['src/promises.test.ts'] }
      : { globalSetup: 'src/scratch/setup.ts' }),
    maxWorkers: 2,
    testTimeout: TEN_MINUTES,
    hookTimeout: TEN_MINUTES,
    reporters: 'verbose',
  },
});
