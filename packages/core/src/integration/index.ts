export {
  checkedLater,
  checkOptions,
  type OptionRule,
  type OptionRules,
} from '../iso/errors/check-options.ts';
export * from '../schema/string-types.ts';
export { type ReadFailure, type TextReaderOptions, textReader } from '../schema/text-reader.ts';
export { jsonSchemaFor } from './json-schema.ts';
