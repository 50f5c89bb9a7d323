import { ESLintUtils, type TSESLint, type TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';

/** The file being linted, with the compiler's view of it. */
export interface Code {
  readonly source: Readonly<TSESLint.SourceCode>;
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  typeOf(node: TSESTree.Node): ts.Type;
  compilerNode(node: TSESTree.Node): ts.Node;
}

export type Report<Id extends string> = (report: TSESLint.ReportDescriptor<Id>) => void;

interface Definition<Id extends string> {
  readonly description: string;
  readonly messages: Record<Id, string>;
  create(code: Code, report: Report<Id | 'write'>): TSESLint.RuleListener;
}

/**
 * Makes a type-aware rule. A TypeScript file without type information is an error of set-up. Any
 * other file without it is skipped, so the rules can be on for a whole project.
 */
export function defineRule<Id extends string>({ description, messages, create }: Definition<Id>) {
  return ESLintUtils.RuleCreator.withoutDocs<[], Id | 'write'>({
    meta: {
      type: 'problem',
      docs: { description },
      messages: { ...messages, write: 'Write `{{text}}`.' },
      hasSuggestions: true,
      schema: [],
    },
    defaultOptions: [],
    create(context) {
      const { sourceCode: source, filename } = context;
      if (!source.parserServices?.program && !/\.[cm]?tsx?$/.test(filename)) return {};
      const services = ESLintUtils.getParserServices(context);
      const code: Code = {
        source,
        program: services.program,
        checker: services.program.getTypeChecker(),
        typeOf: (node) => services.getTypeAtLocation(node),
        compilerNode: (node) => services.esTreeNodeToTSNodeMap.get(node),
      };
      return create(code, (report) => context.report(report));
    },
  });
}
