import { ClassNotFoundException, nearestName, type Class, type ClassLoader } from '../../lang/index.ts';
import { Scanner } from './scanner.ts';
import {
  GAP,
  type AnnotationPattern,
  type MethodPattern,
  type NamePattern,
  type ParameterPattern,
  type TypePattern,
} from './tree.ts';

const MODIFIER = /!?\s*(?:public|protected|private|static|final|abstract|synchronized|native)(?![\p{L}\p{N}_$*.])/uy;
const SHAPE = 'Write the return type, then the name, then the parameters, as in execution(* save*(..)).';

/** Reads patterns of types and of methods. */
export class PatternParser {
  constructor(
    private readonly scanner: Scanner,
    private readonly loader: ClassLoader,
    /** The aspect, whose package needs no prefix. */
    private readonly owner: Class | null,
  ) {}

  findClass(name: string): Class | null {
    const { loader, owner } = this;
    const beside = owner && [`${owner.getPackageName()}.${name}`, `${owner.getName()}$${name}`];
    // A class at the workspace's root takes any package that it is asked for by, so guesses must name a real one.
    const guess = (full: string): Class | undefined => loader.classes().find((each) => each.getName() === full);
    if (name.includes('.')) return loader.find(name) ?? beside?.map(guess).find(Boolean) ?? null;
    return loader.find(name) ?? beside?.map(guess).find(Boolean) ?? loader.find(`java.lang.${name}`);
  }

  classNamed(name: string, position: number): Class {
    try {
      return this.findClass(name) ?? (name.includes('.') ? this.loader.loadClass(name) : this.#unknown(name, position));
    } catch (error) {
      if (!(error instanceof ClassNotFoundException)) throw error;
      return this.#unknown(name, position);
    }
  }

  #unknown(name: string, position: number): Class {
    const names = this.loader.classes().map((each) => each.getName());
    const meant = names.find((each) => each.endsWith(`.${name}`)) ?? nearestName(name, names);
    // An aspect whose neighbours are not in the workspace may mean one of them.
    if (!meant && this.loader.standIns && this.owner?.isStandIn() && /^\p{Lu}/u.test(name)) {
      return this.loader.resolve(`${this.owner.getPackageName()}.${name}`);
    }
    const advice = meant ? `Did you mean ${meant}?` : 'Give a type its full name. For a package, add .* or ..* to it.';
    return this.scanner.fail(`There is no type ${name}.`, position, advice);
  }

  type(): TypePattern {
    return this.scanner.joined('or', () => this.scanner.joined('and', () => this.#unary()));
  }

  #unary(): TypePattern {
    const { scanner } = this;
    return scanner.nested((): TypePattern => {
      const start = scanner.start();
      const annotations = this.#annotations();
      if (annotations.length > 0) {
        return { kind: 'annotated', annotations, type: this.#unary(), text: scanner.since(start) };
      }
      if (scanner.accept('!')) return { kind: 'not', operand: this.#unary(), text: scanner.since(start) };
      if (!scanner.accept('(')) return this.#withSuffixes(this.#named(scanner.dottedName('a type'), start), start);
      const inner = this.type();
      scanner.expect(')');
      return inner;
    });
  }

  #named(name: string, position: number): NamePattern {
    const segments = name.split(/(\.\.)|\./).filter(Boolean);
    const exact = name.includes('*') || name.includes(GAP) ? undefined : this.classNamed(name, position);
    return { kind: 'name', text: name, segments, exact, subtypes: false, dimensions: 0, varargs: false };
  }

  #withSuffixes(pattern: NamePattern, start: number): NamePattern {
    const { scanner } = this;
    if (scanner.accept('<')) pattern.typeArguments = scanner.list('>', () => this.#typeArgument());
    pattern.subtypes = scanner.accept('+');
    while (scanner.match(/\[\s*\]/y)) pattern.dimensions++;
    pattern.varargs = scanner.accept('...');
    return { ...pattern, text: scanner.since(start) };
  }

  #typeArgument(): TypePattern {
    const start = this.scanner.start();
    if (!this.scanner.accept('?')) return this.type();
    if (this.scanner.match(/extends|super/y)) this.type();
    return this.#named('*', start);
  }

  #annotations(): AnnotationPattern[] {
    const { scanner } = this;
    const annotations: AnnotationPattern[] = [];
    for (let start = scanner.start(), mark; (mark = scanner.match(/!?\s*@/y)); start = scanner.start()) {
      const type = scanner.sees('(') ? this.#unary() : this.#named(scanner.dottedName('an annotation'), start);
      annotations.push({ negated: mark.startsWith('!'), type, text: scanner.since(start) });
    }
    return annotations;
  }

  method(): MethodPattern {
    const { scanner } = this;
    const annotations = this.#annotations();
    const modifiers: MethodPattern['modifiers'] = [];
    for (let word; (word = scanner.match(MODIFIER));) {
      modifiers.push({ word: word.replace(/^!\s*/, ''), negated: word.startsWith('!') });
    }
    const start = scanner.start();
    // A constructor has no return type. It is read as a method that is named new, which nothing matches.
    const isConstructor = /^(\S+\.)?new\s*\(/.test(scanner.rest());
    // The commonest slip is to leave the return type out.
    if (!isConstructor && scanner.match(/[\p{L}\p{N}_$*.]+\(\s*(?:\.\.|\))/uy))
      scanner.fail('The return type is missing.', start, SHAPE);
    const returns = isConstructor ? new PatternParser(new Scanner('*'), this.loader, null).type() : this.type();
    if (/^\(\s*(\.\.|\))/.test(scanner.rest())) scanner.missing('the name of a method', SHAPE);
    const [declaring, name] = this.#declaringAndName();
    const opening = scanner.start();
    if (!scanner.accept('(')) scanner.missing('the parameters of the method', SHAPE);
    const parameters = scanner.list(')', () => this.#parameter());
    const parametersText = scanner.since(opening);
    const exception = (): MethodPattern['exceptions'][number] => ({ negated: scanner.accept('!'), type: this.type() });
    const exceptions = scanner.accept('throws') ? scanner.separated(',', exception) : [];
    return { annotations, modifiers, returns, declaring, name, parameters, parametersText, exceptions };
  }

  #declaringAndName(): [TypePattern | undefined, string] {
    const { scanner } = this;
    const start = scanner.start();
    const written = scanner.sees('(') ? undefined : scanner.dottedName('the name of a method');
    if (written === undefined || scanner.sees('+')) {
      const declaring = written ? this.#withSuffixes(this.#named(written, start), start) : this.#unary();
      scanner.expect('.');
      return [declaring, scanner.word('the name of a method')];
    }
    const dot = written.lastIndexOf('.');
    if (dot < 0) return [undefined, written];
    const type = written[dot - 1] === '.' ? `${written.slice(0, dot + 1)}*` : written.slice(0, dot);
    return [this.#named(type, start), written.slice(dot + 1)];
  }

  /** `@Valid (*)` is about the parameter, and `@Valid *` about its type. */
  #parameter(): ParameterPattern {
    const { scanner } = this;
    if (scanner.accept(GAP)) return GAP;
    const start = scanner.start();
    const annotations = this.#annotations();
    if (annotations.length > 0 && scanner.sees('(')) return { annotations, type: this.type() };
    scanner.position = start;
    return { annotations: [], type: this.type() };
  }
}
