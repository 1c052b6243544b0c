// All the work that depends on one file alone. An edit repeats it for that file only.
import type { Problem } from '../trace/index.ts';
import { emit, HOOKS, type Emitted, type Hooks } from './emit.ts';
import { Outline } from './outline.ts';
import { parseTypeScript } from './parse.ts';
import { frameUrl } from './stack-frames.ts';
import { unsupportedIn } from './unsupported.ts';

type ModuleBody = (exports: object, require: (specifier: string) => object, console: object, hooks: Hooks) => void;

export class SourceFile {
  readonly outline: Outline;
  readonly problems: Problem[];
  /** Absent when the file has an error. */
  readonly emitted?: Emitted;
  #body?: ModuleBody;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    const { program, problems } = parseTypeScript(path, text);
    this.outline = new Outline(path, program);
    this.problems = [...problems, ...unsupportedIn(this.outline, text)];
    if (this.problems.length > 0) return;
    try {
      this.emitted = emit(this.outline, text, ['typescript', 'imports']);
    } catch (error) {
      const { message, loc: { line } = { line: 1 } } = error as Error & { loc?: { line: number } };
      const source = { file: path, line, column: 1, endLine: line, endColumn: 2 };
      this.problems.push({
        severity: 'error',
        code: 'syntax-error',
        message: `This line cannot be compiled: ${message}`,
        source,
      });
    }
  }

  get body(): ModuleBody {
    // Unlike `Function`, an indirect `eval` adds no lines above the code. The inner function lets a file declare these names.
    return (this.#body ??= (0, eval)(
      `(function (exports, require, console, ${HOOKS}) { (function () { ${this.emitted!.code}\n})(); })\n//# sourceURL=${frameUrl(this.path)}`,
    ) as ModuleBody);
  }
}
