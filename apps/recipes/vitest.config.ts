import { defineConfig } from 'vitest/config';
import base from '../../vitest.base.ts';

const WITH_SERVERS = 'src/databases/{mysql,prisma}.test.ts';

const shared = {
  ...base.test,
  // Testing Library unmounts after each test only if it finds a global `afterEach`.
  globals: true,
  // `tsc` compiles the type tests with the recipes.
  typecheck: { enabled: false },
};

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...shared,
          name: 'libraries',
          include: ['src/**/*.test.{ts,tsx}'],
          exclude: [WITH_SERVERS],
        },
      },
      {
        test: {
          ...shared,
          name: 'servers',
          include: [WITH_SERVERS],
          globalSetup: '../databases/src/servers/setup.ts',
        },
      },
    ],
  },
});
