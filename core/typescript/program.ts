import { adopt, ClassLoader, IllegalArgumentException } from '../lang/index.ts';
import type { ClassDescriptor, Runtime, SourceRange } from '../lang/index.ts';
import type { Made } from '../lang/descriptors.ts';
import { byPlace } from '../lang/source.ts';
import type { Problem } from '../trace/index.ts';
import { madeBy } from './describe.ts';
import { Describer } from './describer.ts';
import { emit, HOOKS, type Emitted, type Hooks } from './emit.ts';
import { checkImports } from './imports.ts';
import { Modules } from './modules.ts';
import { Names } from './names.ts';
import { initializerOf, Outline } from './outline.ts';
import { parseTypeScript } from './parse.ts';
import { Report } from './report.ts';
import { SourceFile } from './source-file.ts';
import { locate } from './stack-frames.ts';
import { isFunction, rangeOf, writtenType } from './syntax.ts';

interface Main {
  source: SourceRange;
  /** It is `main(context)`, so the workspace is booted first. */
  takesContext: boolean;
  /** What its file makes with `new`, outside the classes. */
  makes: Made[];
}

/** The files of the last compile. */
let recent = new Map<string, SourceFile>();

/** Compiles the TypeScript among `files`. None of it runs before `load`. */
export function compile(files: readonly { path: string; text: string }[]): Program {
  const sources = files
    .filter(({ path }) => path.endsWith('.ts') && !path.endsWith('.d.ts'))
    .sort((a, b) => (a.path < b.path ? -1 : 1))
    .map(({ path, text }) => (recent.get(path)?.text === text ? recent.get(path)! : new SourceFile(path, text)));
  recent = new Map(sources.map((file) => [file.path, file]));
  return new Program(recent);
}

export class Program {
  readonly classes: ClassDescriptor[];
  readonly problems: Problem[];
  readonly main?: Main;
  readonly #names: Names;
  readonly #describer: Describer;
  readonly #report = new Report();

  constructor(private readonly files: ReadonlyMap<string, SourceFile>) {
    this.#names = new Names(new Map([...files].map(([path, { outline }]) => [path, outline])));
    this.#describer = new Describer(this.#names, this.#report);
    this.classes = this.#describer.classes();
    this.main = this.#findMain();
    for (const { outline, emitted } of files.values()) {
      checkImports(outline, this.#names, this.#report);
      for (const { node, scope } of emitted?.typeSites ?? []) this.#describer.types.of(node, scope);
      for (const { node, scope } of emitted?.valueSites ?? []) this.#describer.checkValue(node, scope);
    }
    // Beside a syntax error, other problems are mostly its echoes.
    const syntax = [...files.values()].flatMap(({ problems }) => problems);
    this.problems = syntax.length > 0 ? syntax : this.#report.problems.sort(byPlace);
  }

  get succeeded(): boolean {
    return this.problems.every(({ severity }) => severity !== 'error');
  }

  /** Runs every file, which links the classes that `loader` has defined to their code. Returns `main`, if there is one. */
  load(loader: ClassLoader, console: object): ((...args: unknown[]) => unknown) | undefined {
    const modules = new Modules(this.files, this.#names, console, (file) =>
      this.#hooks(file.outline, file.emitted!, loader),
    );
    modules.runAll();
    return this.main && (modules.run(this.files.get(this.main.source.file)!.outline).main as () => unknown);
  }

  /** The value of a TypeScript expression, whose free names are the properties of `names`. */
  evaluate(expression: string, names: object): unknown {
    const text = `(${expression.trim().replace(/;$/, '')}\n)`;
    const { program, problems } = parseTypeScript('expression', text);
    if (problems.length > 0) {
      const message = `This is not one TypeScript expression: ${problems[0].message}`;
      throw new IllegalArgumentException(message).diagnosed({ code: 'syntax-error' });
    }
    const outline = new Outline('expression', program);
    const emitted = emit(outline, text, ['typescript']);
    const hooks: Hooks = { ...this.#hooks(outline, emitted, ClassLoader.current), link: (_index, value) => value };
    return new Function('names', HOOKS, `with (names) return ${emitted.code};`)(names, hooks);
  }

  locate(error: Error): SourceRange | undefined {
    return locate(error, (path) => this.files.get(path)?.text);
  }

  #hooks({ declarations }: Outline, { typeSites }: Emitted, loader: ClassLoader): Hooks {
    const typeNames = typeSites.map(({ node, scope }) => this.#describer.types.of(node, scope));
    return {
      link: (index, value) => {
        const runtime = typeof value === 'function' ? value : Object.assign(class {}, value);
        loader.resolve(this.#describer.declared(declarations[index])).link(runtime as Runtime);
        return value;
      },
      nameOf: (site) => {
        const { name, variable } = typeNames[site];
        if (variable)
          throw new IllegalArgumentException(`${name} is a type parameter, so it has no class at run time.`);
        return name;
      },
      adopt: (value, site) => (typeNames[site].variable ? value : adopt(value, loader.resolve(typeNames[site].name))),
    };
  }

  #findMain(): Main | undefined {
    let main: Main | undefined;
    for (const { outline } of this.files.values()) {
      const [meaning] = typeof outline.exports.get('main') === 'string' ? this.#names.exported(outline, 'main') : [];
      const node = meaning?.kind === 'function' ? meaning.node : meaning?.kind === 'variable' && initializerOf(meaning);
      if (!node || !isFunction(node) || !('scope' in meaning) || meaning.scope.outline !== outline) continue;
      const name = ('id' in node && node.id) || node;
      if (main) {
        const message = `${main.source.file} exports a main too, and a workspace has only one program.`;
        this.#report.error(name, outline.scope, {
          code: 'duplicate-main',
          message,
          fix: { title: 'Rename one of them.' },
        });
      }
      // Java's `main(String[] args)`, typed out of habit, asks for no context.
      const takesContext = node.params.length > 0 && writtenType(node.params[0])?.type !== 'TSArrayType';
      const makes = madeBy([outline.program!], outline.scope, this.#describer.types);
      main ??= { source: rangeOf(outline.path, name), takesContext, makes };
    }
    return main;
  }
}
