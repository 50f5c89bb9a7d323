import { defineConfig, type Rolldown, type UserConfig } from 'tsdown';

/** webpack keeps an unused subclass, and all that it calls, unless told that it is pure. */
const pureSubclasses: Rolldown.Plugin = {
  name: 'pure-subclasses',
  // This hook comes after the minifier, which would take the wrapper off again.
  generateBundle(_options, files) {
    for (const file of Object.values(files)) {
      if (file.type !== 'chunk') continue;
      file.code = file.code.replace(
        /(?<=^\S[^\n]* )([\w$]+) = class (extends .*?^\})/gms,
        '$1 = /* @__PURE__ */ (() => class $1 $2)()',
      );
    }
  },
};

/**
 * Builds a package as ESM and CJS with types. Node pays for each file that it opens, so modules are
 * joined, and what entries share is in chunks. Each of the `groups` is one chunk.
 */
export function packageBuild(
  entry = ['src/index.ts'],
  groups?: Rolldown.CodeSplittingGroup[],
): UserConfig {
  return defineConfig({
    entry,
    format: ['esm', 'cjs'],
    platform: 'neutral',
    target: 'es2022',
    dts: true,
    // Names and layout stay, for stack traces. What is folded here, users' bundlers do not fold.
    minify: { compress: true, mangle: false, codegen: { removeWhitespace: false } },
    plugins: [pureSubclasses],
    logLevel: 'warn',
    checks: { bundlerTimings: false },
    inputOptions: { optimization: { inlineConst: true } },
    outputOptions: {
      // Editors read the doc comments from the types.
      comments: { jsdoc: false },
      ...(groups && { codeSplitting: { groups } }),
    },
  });
}
