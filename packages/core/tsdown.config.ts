import { packageBuild } from '../../tsdown.base.ts';

// Most entries need most of these modules, so they load as one file.
const ENGINE = /src[\\/](?:iso|main)[\\/](?!index\.|.*\.d\.ts$)/;

/**
 * A user's declaration file can name a type only by an entry that the compiler has loaded. The
 * string types are the main entry's, so the types of every other entry load it.
 */
function loadMainEntry({ fileName }: { fileName: string }) {
  const extension = /^(?!main\/)[^/]+\/index\.d\.(c?)ts$/.exec(fileName);
  return extension ? { dts: `import '../main/index.${extension[1]}js';` } : undefined;
}

export default { ...packageBuild(['src/**/index.ts'], ENGINE), footer: loadMainEntry };
