// TypeDoc opens an entry with its declared signature. This puts first what a reader came for.

import { Comment, type DeclarationReflection, ReflectionKind } from 'typedoc';
import { CONTENTS } from '../api-contents.ts';
import { guideLinksFor } from './guide-uses.ts';
import { HELPERS_HEADING } from './helper-types.ts';
import { readableSignatures } from './signatures.ts';

const EXAMPLES = /^#{4,} Examples?\n+((?:```ts\n.*?^```\n+)+)/gms;
const FENCE = /^```ts\n(.*?)^```$/gms;

/** The twoslash pass compiles the blocks that carry this mark. */
const asExamples = (markdown: string) => markdown.replace(/^```ts$/gm, '```ts example');

export function rewritePage(entry: DeclarationReflection, contents: string): string {
  const [tasks = '', helpers] = contents
    .replace(/^### \S+/gm, (heading) => heading.replace(/\\|\(\)/g, ''))
    .split(`## ${HELPERS_HEADING}\n`);
  const anchors = new Map(
    [...tasks.matchAll(/^### (\w+) \{(#.+)\}/gm)].map(([, name = '', anchor = '']) => [
      name,
      anchor,
    ]),
  );
  const page = tasks
    .replace(/^# .+$/m, (title) => `${title}\n\n${CONTENTS[entry.name]?.purpose}`)
    .split(/^(?=##+ (?<=^###? ))/m)
    .map((section) => {
      const name = /^### (\w+)/.exec(section)?.[1];
      const value = entry.children?.find(
        (one) =>
          one.name === name && one.kindOf([ReflectionKind.Function, ReflectionKind.Variable]),
      );
      return value ? valueSection(entry.name, value, section, anchors) : typeSection(section);
    })
    .join('');
  return helpers ? page + helpersSection(helpers) : page;
}

const commentsOf = (value: DeclarationReflection) =>
  [value, ...(value.signatures ?? [])].flatMap(({ comment }) => comment ?? []);

const textOf = (parts: Comment['summary']) =>
  Comment.combineDisplayParts(parts).replace(/\{@link (.*?)\}/g, '`$1`');

/** An adapter's conversion takes all that the core's does, so it may borrow that one's example. */
function examplesOf(value: DeclarationReflection): Set<string> {
  const core = value.project.children?.find(({ name }) => name === '@datebrand/core');
  const twin = core?.children?.find(({ name }) => name === value.name && /^to|^isValid/.test(name));
  const [tags = []] = [value, twin ?? value]
    .map((one) => commentsOf(one).flatMap((comment) => comment.getTags('@example')))
    .filter(({ length }) => length > 0);
  return new Set(tags.map(({ content }) => asExamples(textOf(content))));
}

function valueSection(
  entry: string,
  value: DeclarationReflection,
  section: string,
  anchors: Map<string, string>,
): string {
  const summaries = new Set(commentsOf(value).map(({ summary }) => textOf(summary)));
  const examples = examplesOf(value);

  const declared = [...section.replace(EXAMPLES, '').matchAll(FENCE)]
    .map(([, code]) => code)
    .join('');
  const readable = readableSignatures(entry, value.name).join('\n');
  const types = [...new Set(readable.match(/\b[A-Z]\w+/g))].flatMap((type) =>
    anchors.has(type) ? `[\`${type}\`](${anchors.get(type)})` : [],
  );
  const guide = guideLinksFor(entry, value.name);
  return [
    section.slice(0, section.indexOf('\n')),
    ...summaries,
    ...examples,
    `\`\`\`ts\n${readable ? `${readable}\n` : declared}\`\`\``,
    [
      guide.length > 0 && `In the guide: ${guide.join(', ')}.`,
      types.length > 0 && `Types: ${types.join(', ')}.`,
    ]
      .filter(Boolean)
      .join(' '),
    readable && `::: details As declared\n\n\`\`\`ts\n${declared}\`\`\`\n\n:::`,
    '',
  ].join('\n\n');
}

/** A type's description goes above its declaration, and its example needs no heading. */
function typeSection(section: string): string {
  return section
    .replace(/^(### .*\n+)(```ts\n(?:(?!```).*\n)*```\n+)((?:[^#`*\n].*\n|`[^`].*\n)+\n)/, '$1$3$2')
    .replace(EXAMPLES, (_, blocks) => asExamples(blocks))
    .replace(/^\*\*\*$/gm, '');
}

function helpersSection(helpers: string): string {
  const folded = typeSection(helpers).replace(/^### /gm, '#### ');
  return `## ${HELPERS_HEADING}\n\nThese are exported so that declaration files can name them. A program seldom needs to.\n\n::: details Show them\n${folded}\n:::\n`;
}
