// Keeps the imports of the packages running in one direction, type imports included.

/** The core, from the top. A folder imports only from the lines below its own. */
const LAYERS = [
  ['brand', 'integration'],
  ['schema'],
  ['guards', 'text', 'instant'],
  ['calendar'],
  ['main'],
  ['iso/print', 'iso/read'],
  ['iso/zone'],
  ['iso/record'],
  ['iso/gregorian', 'iso/errors', 'iso/cache'],
];

const inside = (folders) => `^packages/core/src/(${folders.join('|')})/`;
const rule = (name, fields) => ({ name, severity: 'error', ...fields });

const downwards = LAYERS.flatMap((layer, depth) =>
  layer.map((folder) =>
    rule(`${folder.replace('/', '-')}-imports-downwards`, {
      from: { path: inside([folder]) },
      to: { path: inside(LAYERS.slice(0, depth + 1).flat()), pathNot: inside([folder]) },
    }),
  ),
);

export default {
  forbidden: [
    ...downwards,
    rule('every-folder-has-a-layer', {
      from: { path: '^packages/core/src/', pathNot: inside(LAYERS.flat()) },
      to: {},
    }),
    rule('no-circle-of-files', { from: {}, to: { circular: true } }),
    rule('no-circle-of-folders', { scope: 'folder', from: {}, to: { circular: true } }),
  ],
  options: {
    includeOnly: '^packages/[^/]+/src/',
    exclude: '\\.test(-d)?\\.ts$',
    tsPreCompilationDeps: true,
  },
};
