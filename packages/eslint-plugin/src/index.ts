import { createRequire } from 'node:module';
import type { ESLint, Linter } from 'eslint';
import { noDateParsing } from './rules/no-date-parsing.ts';
import { noImplicitUtc } from './rules/no-implicit-utc.ts';
import { noIndexAsField } from './rules/no-index-as-field.ts';
import { noLiteralZ } from './rules/no-literal-z.ts';
import { noSystemZone } from './rules/no-system-zone.ts';
import { noTextOrder } from './rules/no-text-order.ts';
import { noUncheckedCast } from './rules/no-unchecked-cast.ts';
import { noUtcDay } from './rules/no-utc-day.ts';

// ESLint drops its cache when the version changes.
const { name, version } = createRequire(import.meta.url)('../package.json');

// This list is closed: a new rule here would fail the checks of those who upgrade.
const recommendedRules = {
  'no-date-parsing': noDateParsing,
  'no-text-order': noTextOrder,
  'no-unchecked-cast': noUncheckedCast,
  'no-utc-day': noUtcDay,
};

const rules: Record<string, object> = {
  ...recommendedRules,
  'no-implicit-utc': noImplicitUtc,
  'no-index-as-field': noIndexAsField,
  'no-literal-z': noLiteralZ,
  'no-system-zone': noSystemZone,
};

const config = (name: string, included: object): Linter.Config => ({
  name: `datebrand/${name}`,
  rules: Object.fromEntries(Object.keys(included).map((rule) => [`datebrand/${rule}`, 'error'])),
});

const recommended = config('recommended', recommendedRules);
const strict = config('strict', rules);

/**
 * Type-aware ESLint rules for the date mistakes that the compiler allows. `configs.strict` is a flat
 * config that turns them all on. `configs.recommended` has only the four about misusing a `string`.
 */
const plugin: ESLint.Plugin & { configs: { recommended: Linter.Config; strict: Linter.Config } } = {
  meta: { name, version, namespace: 'datebrand' },
  // typescript-eslint types its rules apart from ESLint.
  rules: rules as NonNullable<ESLint.Plugin['rules']>,
  configs: { recommended, strict },
};

recommended.plugins = { datebrand: plugin };
strict.plugins = { datebrand: plugin };

export default plugin;
