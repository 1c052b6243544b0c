// Type declarations, generated from the source: for the editor in the app, and for the published library.
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { normalizePath, type Plugin } from 'vite';
import { pruneDeclarations } from './prune-declarations.ts';

const ROOT = normalizePath(fileURLToPath(new URL('..', import.meta.url))).replace(/\/?$/, '/');
const DECLARATIONS = 'virtual:beanscope-declarations';

/** What a workspace's code can reach besides the language itself, in the sandbox as in Node. */
const GLOBALS = `
declare var console: Record<
  'log' | 'info' | 'debug' | 'warn' | 'error' | 'trace' | 'dir' | 'table' | 'assert' | 'clear' | 'count' | 'countReset' |
  'group' | 'groupCollapsed' | 'groupEnd' | 'time' | 'timeLog' | 'timeEnd',
  (...values: unknown[]) => void
>;
declare var performance: { now(): number };
declare function setTimeout<A extends unknown[]>(action: (...args: A) => void, milliseconds?: number, ...args: A): number;
declare function setInterval<A extends unknown[]>(action: (...args: A) => void, milliseconds?: number, ...args: A): number;
declare function clearTimeout(timer: number | undefined): void;
declare function clearInterval(timer: number | undefined): void;
declare function queueMicrotask(action: () => void): void;
declare function structuredClone<T>(value: T): T;
`;

/** Serves `virtual:beanscope-declarations`. */
export function declarations(): Plugin {
  return {
    name: 'beanscope:declarations',
    resolveId: (id) => (id === DECLARATIONS ? `\0${id}` : undefined),
    load: (id) =>
      id === `\0${DECLARATIONS}` ? `export default ${JSON.stringify(workspaceDeclarations())};` : undefined,
  };
}

/** The files that make `import … from 'beanscope'` resolve, by their paths from a workspace's root. */
export function workspaceDeclarations(): Record<string, string> {
  const files = {
    ...declarationsOf('api/index.ts'),
    'index.d.ts': `export * from './api/index.js';\n`,
    'globals.d.ts': GLOBALS,
  };
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [`node_modules/beanscope/${path}`, text]));
}

/** The declarations of a file in core/ and of all that they refer to, by their paths from core/. */
export function declarationsOf(entry: string): Record<string, string> {
  const { config } = ts.readConfigFile(`${ROOT}tsconfig.json`, ts.sys.readFile) as {
    config: { compilerOptions: object };
  };
  const program = ts.createProgram([`${ROOT}core/${entry}`], {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options,
    types: [],
    incremental: false,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
  });
  const files: Record<string, string> = {};
  const reached = new Set([entry]);
  for (const path of reached) {
    const { emitSkipped } = program.emit(program.getSourceFile(`${ROOT}core/${path}`), (_name, text) => {
      files[path.replace(/\.ts$/, '.d.ts')] = text.replace(
        /(?<=(?:from |import ?\(?)['"])(\.[^'"]*)\.ts(?=['"])/g,
        (_all, module: string) => {
          reached.add(posix.join(posix.dirname(path), `${module}.ts`));
          return `${module}.js`;
        },
      );
    });
    if (emitSkipped) throw new Error(`core/${path} has no declarations. Run tsc with --declaration to see why.`);
  }
  return pruneDeclarations(files, entry.replace(/\.ts$/, '.d.ts'));
}
