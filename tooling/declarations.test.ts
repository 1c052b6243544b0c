import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { readCases } from '../conformance/cases.ts';
import { COMPILER_OPTIONS } from '../core/typescript/compiler-options.ts';
import { COURSE } from '../src/lessons/course.ts';
import { solved } from '../src/lessons/format/solution.ts';
import { filesInStyle } from '../src/lessons/format/folder.ts';
import { workspaceDeclarations } from './declarations.ts';

const declarations = workspaceDeclarations();
const lessons = COURSE.flatMap(({ id, lesson, folder, styles }) => [
  { name: `lessons/${id}`, files: folder },
  ...styles
    .filter((style) => style !== 'java')
    .map((style) => ({
      name: `solutions/${id}-${style}`,
      files: solved(filesInStyle(folder, style), lesson.challenge.solution),
    })),
]);
const cases = [...readCases().filter(({ language }) => language === 'TypeScript'), ...lessons];
const files = new Map([
  ...Object.entries(declarations).map(([path, text]) => [`/${path}`, text] as const),
  ...cases.flatMap(({ name, files }) => files.map(({ path, text }) => [`/${name}/${path}`, text] as const)),
  ['/wrong/a.ts', `import { Order, getClass } from 'beanscope';\n@Order('1') class A {}\ngetClass(A).descriptor;`],
]);

const options = { ...ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, '/').options, types: [], skipLibCheck: false };
const disk = ts.createCompilerHost(options);
const readFile = (path: string) =>
  files.get(path) ?? (path.startsWith(disk.getDefaultLibLocation!()) ? disk.readFile(path) : undefined);
const program = ts.createProgram(
  [...files.keys()].filter((path) => path.endsWith('.ts')),
  options,
  {
    ...disk,
    readFile,
    fileExists: (path) => files.has(path),
    directoryExists: () => true,
    getSourceFile: (path, version) => ts.createSourceFile(path, readFile(path) ?? '', version),
  },
);

const errorsUnder = (folder: string) =>
  program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.startsWith(`/${folder}/`))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(
      ({ file, start, messageText }) =>
        `${file!.fileName}:${file!.getLineAndCharacterOfPosition(start!).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );

describe("the declarations of 'beanscope'", () => {
  it('are whole without their internal parts', () => {
    expect(errorsUnder('node_modules')).toEqual([]);
  });

  it('find a wrong argument and hide internal members', () => {
    expect(errorsUnder('wrong').map((error) => error.split(':')[1])).toEqual(['2', '3']);
  });

  it.each(cases.map(({ name }) => name))('find no error in %s', (name) => {
    expect(errorsUnder(name)).toEqual([]);
  });
});
