import { parse, type ParseError } from '@babel/parser';
import type * as t from '@babel/types';
import type { Problem } from '../trace/snapshots.ts';

interface Parsed {
  /** Absent when the text is too broken to have a tree. */
  program?: t.Program;
  problems: Problem[];
}

/** Annotations go wherever Java allows them, and the compile step takes them out before anything runs. */
const ALLOWED = new Set([
  'UnsupportedParameterDecorator',
  'DecoratorConstructor',
  'DecoratorAbstractMethod',
  'DeclarationMissingInitializer',
]);

const JAVA =
  /^[ \t]*(?:package [\w.]+;|import (?:static )?\w+\.[\w.*]+;|public (?:final |abstract )?(?:class|interface|enum|record|@interface) \w+)/m;
const JAVA_MEMBER =
  /^\s*(?:@\w+\s+)*(?:(?:public|private|protected|static|final)\s+)+(?!static|readonly|async|abstract|override|get |set )[\w.]+(?:<.*>)?(?:\[\])?\s+\w+\s*[(;=]/;

export function parseTypeScript(file: string, text: string): Parsed {
  // The parser makes an error for each annotation on a parameter, and nobody reads their stacks.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    const { program, errors } = parse(text, {
      sourceType: 'module',
      errorRecovery: true,
      plugins: ['typescript', 'decorators', 'decoratorAutoAccessors', 'explicitResourceManagement'],
    });
    const first = errors?.find(({ reasonCode }) => !ALLOWED.has(reasonCode));
    return { program, problems: first ? [syntaxProblem(file, text, first)] : [] };
  } catch (error) {
    return { problems: [syntaxProblem(file, text, error as ParseError)] };
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

function syntaxProblem(file: string, text: string, error: ParseError): Problem {
  const lines = text.split(/\r\n?|\n/);
  const { line, column } = error.loc ?? { line: 1, column: 0 };
  const lineText = lines[line - 1] ?? '';
  const length = /^\w+/.exec(lineText.slice(column))?.[0].length ?? 1;
  const source = { file, line, column: column + 1, endLine: line, endColumn: column + 1 + length };
  if (JAVA.test(text) || JAVA_MEMBER.test(lineText)) {
    return {
      severity: 'error',
      code: 'java-in-typescript',
      message: `This is Java, but ${file} is read as TypeScript.`,
      source,
      fix: {
        title: 'Rename the file so that it ends in .java, or write it in TypeScript, with each type after its name.',
      },
    };
  }
  const atEnd = error.pos >= text.trimEnd().length;
  const message = atEnd
    ? 'The file ends too early: a bracket or a brace is still open.'
    : error.message.replace(/\.?\s*\(\d+:\d+\)$/, '.');
  return { severity: 'error', code: 'syntax-error', message, source };
}
