import { mergeConfig } from 'vitest/config';
import base from '../../vitest.base.ts';

export default mergeConfig(base, {
  test: {
    globalSetup: '../databases/src/servers/setup.ts',
    // `tsc` compiles the type tests with the recipes.
    typecheck: { enabled: false },
  },
});
