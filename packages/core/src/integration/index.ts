export {
  checkedLater,
  checkOptions,
  type OptionRule,
  type OptionRules,
} from '../iso/errors/check-options.ts';
export { checkNoExtra } from '../iso/record/extra-arguments.ts';
export * from '../schema/string-types.ts';
export { type ReadFailure, type TextReaderOptions, textReader } from '../schema/text-reader.ts';
export { jsonSchemaFor } from './json-schema.ts';
