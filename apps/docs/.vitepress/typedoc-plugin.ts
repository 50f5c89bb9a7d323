import {
  type Application,
  Converter,
  type DeclarationReflection,
  PageEvent,
  type ProjectReflection,
  ReflectionGroup,
  ReflectionKind,
} from 'typedoc';
import { HELPER_TYPES, HELPERS_HEADING } from './api/helper-types.ts';
import { rewritePage } from './api/page.ts';
import { CONTENTS, taskOf } from './api-contents.ts';

/**
 * Names each page as it is imported, lists its exports by task, and says on the front page what
 * each entry is for. An entry or an export with no place in `api-contents.ts` fails the build.
 */
export function load(app: Application): void {
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (_, reflection) => {
    if (reflection.kind === ReflectionKind.Module) {
      reflection.name = `@datebrand/${reflection.name.replace(/\/src(\/main)?/, '')}`;
    }
  });
  app.converter.on(Converter.EVENT_END, ({ project }) => {
    for (const entry of project.children ?? []) entry.groups = groupsOf(app, entry);
  });
  app.renderer.on(PageEvent.END, (page) => {
    const { model, contents = '' } = page;
    page.contents =
      model === page.project
        ? frontPageOf(page.project)
        : rewritePage(model as DeclarationReflection, contents);
  });
}

/** Within a task, what can be called comes before the types. */
function groupsOf(app: Application, entry: DeclarationReflection): ReflectionGroup[] {
  const byTask = Map.groupBy(entry.children ?? [], (one) =>
    HELPER_TYPES.has(one.name) ? HELPERS_HEADING : taskOf(entry.name, one.name, fileOf(one)),
  );
  for (const one of byTask.get(undefined) ?? []) {
    app.logger.warn(`api-contents.ts has no task for ${one.name} of ${fileOf(one)}`);
  }
  const isType = (one: DeclarationReflection) =>
    Number(declarationOf(one).kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias]));
  return [...Object.keys(CONTENTS[entry.name]?.tasks ?? {}), HELPERS_HEADING].flatMap((task) => {
    const children = byTask.get(task)?.sort((a, b) => isType(a) - isType(b));
    return children ? Object.assign(new ReflectionGroup(task, entry), { children }) : [];
  });
}

/** What several entries export is listed in one, and referred to from the others. */
const declarationOf = (one: DeclarationReflection) =>
  one.isReference() ? one.getTargetReflectionDeep() : one;

function fileOf(reflection: DeclarationReflection): string {
  return reflection.project.getSymbolIdFromReflection(declarationOf(reflection))?.packagePath ?? '';
}

function frontPageOf({ name, children = [] }: ProjectReflection): string {
  const rows = children.map(
    ({ name: entry }) =>
      `| [${entry}](${entry.replaceAll('/', '.')}.md) | ${CONTENTS[entry]?.purpose} |`,
  );
  const key =
    'Signatures are simplified. `T` is the type of the value that you pass, and "As declared" under each has its exact types.';
  return [`# ${name}`, '', key, '', '| import from | for |', '| --- | --- |', ...rows, ''].join(
    '\n',
  );
}
