import { ClassLoader, nearestName, OBJECT, type Class, type Method } from '../../lang/index.ts';
import { PatternParser } from './pattern-parser.ts';
import { PointcutSyntaxException, Scanner, WeaverOnlyException } from './scanner.ts';
import { boundNames, GAP, type Clause, type Slot, type TypePattern } from './tree.ts';

export const POINTCUT_ANNOTATION = 'org.aspectj.lang.annotation.Pointcut';

const DESIGNATORS = 'execution within this target args bean @annotation @within @target @args'.split(' ');
const WEAVER_ONLY = new Set(
  'call get set initialization preinitialization staticinitialization handler adviceexecution withincode cflow cflowbelow if @this @withincode'.split(
    ' ',
  ),
);
const MAX_NAMED = 1000;

/** What the names in an expression may mean. */
export interface PointcutScope {
  loader?: ClassLoader;
  /** The aspect that it is written in. */
  owner?: Class | null;
  /** The parameters that it has to bind. */
  parameters?: ReadonlyMap<string, Slot>;
  /** The advice method is not in the workspace, so any lower-case name may be one of its parameters. */
  anyParameters?: boolean;
}

export interface ParsedPointcut {
  root: Clause;
  /** What follows a complete expression. AspectJ reads no further, and says nothing. */
  ignored: string;
}

/** @throws PointcutSyntaxException */
export function parsePointcut(expression: string, scope: PointcutScope = {}): ParsedPointcut {
  const scanner = new Scanner(expression);
  const root = new ClauseParser(scanner, scope, { open: [], count: 0 }).any();
  const bound = boundNames(root);
  for (const name of scope.parameters?.keys() ?? []) {
    if (bound.includes(name)) continue;
    const advice = `Bind it, as in args(${name}), name it in returning or throwing, or remove it.`;
    scanner.fail(`Nothing in the pointcut gives a value to the parameter ${name}.`, 0, advice);
  }
  return { root, ignored: scanner.rest() };
}

/** A pattern of types alone, as `declare-parents` takes. */
export function parseTypePattern(text: string, owner: Class | null = null): TypePattern {
  return new PatternParser(new Scanner(text), ClassLoader.current, owner).type();
}

class ClauseParser {
  readonly #loader: ClassLoader;
  readonly #patterns: PatternParser;

  constructor(
    private readonly scanner: Scanner,
    private readonly scope: PointcutScope,
    /** The named pointcuts that are being read, and how many have been. */
    private readonly named: { open: Method[]; count: number },
  ) {
    this.#loader = scope.loader ?? ClassLoader.current;
    this.#patterns = new PatternParser(scanner, this.#loader, scope.owner ?? null);
  }

  any(): Clause {
    const { scanner } = this;
    return scanner.joined('or', () => scanner.joined('and', () => scanner.nested(() => this.#unary())));
  }

  #unary(): Clause {
    const { scanner } = this;
    const start = scanner.start();
    if (scanner.accept('!')) {
      const operand = scanner.nested(() => this.#unary());
      if (boundNames(operand).length > 0) scanner.fail('A clause after ! cannot bind a parameter.', start);
      return { kind: 'not', operand, text: scanner.since(start) };
    }
    if (scanner.accept('(')) {
      const inner = this.any();
      scanner.expect(')');
      return inner;
    }
    const name = (scanner.accept('@') ? '@' : '') + scanner.dottedName('a designator such as execution');
    if (WEAVER_ONLY.has(name)) {
      throw new WeaverOnlyException(
        `${name} is not supported: only the execution of methods is advised.`,
        start + 1,
        'Use execution(…) instead.',
      );
    }
    scanner.expect('(');
    return { ...this.#designator(name, start), text: scanner.since(start) };
  }

  #designator(kind: string, start: number): Clause {
    const { scanner } = this;
    const closed = (clause: Clause): Clause => (scanner.expect(')'), clause);
    const text = '';
    switch (kind) {
      case 'execution':
        return closed({ kind, text, method: this.#patterns.method() });
      case 'within':
        return closed({ kind, text, type: this.#patterns.type() });
      case 'bean':
        return closed({ kind, text, name: scanner.match(/[^\s()]+/y) ?? scanner.missing('the name of a bean') });
      case 'args':
      case '@args': {
        const slots = scanner.list(')', () => (scanner.accept(GAP) ? GAP : this.#slot(kind)));
        if (slots.filter((slot) => slot === GAP).length > 1) scanner.fail(`${kind} takes only one "..".`, start);
        return { kind, text, slots };
      }
      case 'this':
      case 'target':
      case '@annotation':
      case '@within':
      case '@target': {
        const { type, bind } = this.#slot(kind);
        if (!type && kind.startsWith('@')) scanner.fail(`${kind} takes one annotation, with no wildcard.`, start);
        return closed({ kind, text, type: type ?? this.#loader.resolve(OBJECT), bind });
      }
      default:
        return { kind: 'named', text, operand: this.#reference(kind, start) };
    }
  }

  #slot(designator: string): Slot {
    const { scanner, scope } = this;
    const start = scanner.start();
    const name = scanner.dottedName('a type or a parameter');
    if (name === '*') return { type: null };
    if (name.includes('*') || name.includes(GAP)) {
      scanner.fail(`${designator} takes a type, with no wildcard.`, start, 'For a pattern of types, use within.');
    }
    scanner.accept('+');
    if (scanner.match(/(?:\[\s*\])+|\.\.\./y)) return { type: this.#loader.resolve('java.util.List') };
    scanner.match(/<[^()]*>/y);
    const mayBeParameter = /^\p{Ll}[^.]*$/u.test(name) && !this.#patterns.findClass(name);
    if (mayBeParameter && scope.anyParameters) return { type: this.#loader.resolve(`(${name})`), bind: name };
    if (mayBeParameter && !scope.parameters?.has(name)) {
      const meant = nearestName(name, scope.parameters?.keys() ?? []);
      const advice = meant ? `Did you mean ${meant}?` : `Give the advice a parameter named ${name}.`;
      scanner.fail(`${name} is neither a type nor a parameter of the advice.`, start, advice);
    }
    const slot = scope.parameters?.get(name) ?? { type: this.#patterns.classNamed(name, start) };
    if (designator.startsWith('@') && slot.type && !slot.type.isAnnotation() && !slot.type.isStandIn()) {
      scanner.fail(`${slot.type.getName()} is not an annotation.`, start);
    }
    return slot;
  }

  /** The body of a `@Pointcut` method, in which each parameter stands for what the reference gives it. */
  #reference(name: string, start: number): Clause {
    const { scanner, named } = this;
    const dot = name.lastIndexOf('.');
    const owner = dot < 0 ? this.scope.owner : this.#patterns.classNamed(name.slice(0, dot), start);
    const method = owner?.methodsNamed(name.slice(dot + 1)).find((each) => expressionOf(each) !== undefined);
    if (!method && owner?.hasUnknownMembers()) {
      const slots = scanner.list(')', () => this.#slot(name));
      return { kind: 'unknown', text: name, slots };
    }
    if (!method) return this.#unknown(name, owner, start);
    const given = scanner.list(')', () => this.#slot(name));
    if (given.length !== method.getParameterCount()) {
      scanner.fail(`The pointcut ${method.signature()} is given ${given.length} arguments.`, start);
    }
    if (named.open.includes(method)) scanner.fail(`The pointcut ${name}() refers to itself.`, start);
    if (++named.count > MAX_NAMED || named.open.length >= 20) scanner.fail('It uses too many named pointcuts.', start);
    const argNames = String(useOn(method)!.attributes.argNames ?? '').split(',');
    const parameters = new Map(
      method.getParameters().map((each, at) => {
        const { type, bind } = given[at];
        const name = argNames[at]?.trim() || each.getName();
        return [name, { type: type && each.getType().isAssignableFrom(type) ? type : each.getType(), bind }];
      }),
    );
    named.open.push(method);
    try {
      return new ClauseParser(
        new Scanner(expressionOf(method)!),
        { loader: this.#loader, owner, parameters },
        named,
      ).any();
    } catch (error) {
      if (!(error instanceof PointcutSyntaxException)) throw error;
      return scanner.fail(`In ${name}(): ${error.message}`, start, error.advice);
    } finally {
      named.open.pop();
    }
  }

  #unknown(name: string, owner: Class | null | undefined, start: number): never {
    const prefix = name.slice(0, name.lastIndexOf('.') + 1);
    const pointcuts = owner?.allMethods().filter((each) => expressionOf(each) !== undefined) ?? [];
    const meant = nearestName(name, [...DESIGNATORS, ...pointcuts.map((each) => prefix + each.getName())]);
    const advice = meant ? `Did you mean ${meant}?` : 'A @Pointcut of another class needs the full name of that class.';
    return this.scanner.fail(
      `${name} is neither a pointcut designator, such as execution, nor a named pointcut.`,
      start,
      advice,
    );
  }
}

const useOn = (method: Method) => method.descriptor.annotations?.find(({ type }) => type === POINTCUT_ANNOTATION);

function expressionOf(method: Method): string | undefined {
  const use = useOn(method);
  return use && String(use.attributes.value ?? '');
}
