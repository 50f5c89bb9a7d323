import { packageBuild } from '../../tsdown.base.ts';

const CHUNKS = [
  // Most entries need most of these modules.
  { name: 'engine', test: /src[\\/](?:iso|main)[\\/](?!index\.|.*\.d\.ts$)/ },
  // What `/instant` and `/text` use of the calendar would otherwise be three files.
  { name: 'calendar', test: /src[\\/]calendar[\\/](?!index\.|.*\.d\.ts$)/, minShareCount: 2 },
];

/** The entry that exports the types in another's results, where it is not the main one. */
const TYPES_FROM: Record<string, string> = {
  brand: 'guards',
  instant: 'calendar',
  text: 'calendar',
};

/**
 * A user's declaration file can name a type only by an entry that the compiler has loaded, so each
 * entry's types load the entry that they build on.
 */
function loadTypes({ fileName }: { fileName: string }) {
  const [, entry, prefix] = /^([^/]+)\/index\.d\.(c?)ts$/.exec(fileName) ?? [];
  if (!entry || entry === 'main') return undefined;
  return { dts: `import '../${TYPES_FROM[entry] ?? 'main'}/index.${prefix}js';` };
}

export default { ...packageBuild(['src/**/index.ts'], CHUNKS), footer: loadTypes };
