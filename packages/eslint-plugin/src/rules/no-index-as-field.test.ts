import { describeRule } from '../../test/cases.ts';
import { imported } from '../../test/imports.ts';

const sound = [
  '[0].map(core.toLocalTimeString); Array.from([0], (value) => core.toLocalTimeString(value));',
  '// @ts-ignore: as JavaScript may\nArray.from([text], core.toLocalTimeString); Array.from([date], withDate.toLocalTimeString);',
  'Array.from([0], String); Array.from([0], core.isLocalTimeString); Array.from([0]);',
].map(imported);

const mended = (code: (callback: string) => string, name = 'core.toLocalTimeString') => [
  imported(code(name)),
  'index',
  imported(code(`(value) => ${name}(value)`)),
];

describeRule('no-index-as-field', sound, [
  mended((callback) => `Array.from([9, 10], ${callback});`),
  mended((callback) => `Array.from(new Set([9]), ${callback});`, 'core.toYearMonthString'),
  mended(
    (callback) => `Array.from(new Float64Array(1), ${callback});`,
    'withDate.toLocalTimeString',
  ),
  mended((callback) => `Array.fromAsync([9], ${callback});`),
  mended((callback) => `Object.groupBy([9], ${callback});`, 'core.toLocalDateString'),
  mended((callback) => `[9].values().map(${callback});`),
]);
