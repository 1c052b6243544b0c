// Describes the classes of a workspace, and reports what is wrong with them.
import type * as t from '@babel/types';
import { ClassLoader, describePlace, OBJECT, type ClassDescriptor, type TypeRef } from '../lang/index.ts';
import { Annotations } from './annotations.ts';
import { Constants, interfaceAsValue, unknownName } from './constants.ts';
import { compact, describe, partsOf } from './describe.ts';
import { libraryType, libraryValue } from './library.ts';
import { foldMarkers, shareThrows } from './markers.ts';
import type { Reading } from './members.ts';
import { isType, isValue, type Meaning, type Names } from './names.ts';
import type { Declaration, Outline, Scope } from './outline.ts';
import type { Report } from './report.ts';
import { decoratorsOf, isClass, keyOf, pathOf } from './syntax.ts';
import { Types, type Naming } from './types.ts';

/** The types of TypeScript's own library that have no value of the same name. */
const TYPESCRIPT_TYPES =
  /^(Record|Pick|Omit|Exclude|Extract|Awaited|Parameters|ReturnType|InstanceType|ConstructorParameters|PropertyKey|PropertyDescriptor|TemplateStringsArray|\w+Like|\w*(Iterator|Generator)|AsyncIterable|(Upper|Lower)case|RegExp\w+)$/;

export class Describer implements Naming {
  readonly types: Types;
  readonly #annotations: Annotations;
  readonly #reading: Reading;
  readonly #javaNames = new Map<Declaration, string>();

  constructor(
    private readonly names: Names,
    private readonly report: Report,
  ) {
    this.types = new Types(names, this);
    const constants = new Constants(this.types);
    this.#annotations = new Annotations(this.types, constants, report);
    this.#reading = {
      types: this.types,
      includes: () => true,
      annotations: (decorators, scope) =>
        decorators.flatMap((each) => this.#annotations.use(each.expression, each, scope) ?? []),
      constant: (expression, scope) => constants.attempt(expression, scope),
    };
    const taken = new Set<string>();
    for (const { declarations } of names.outlines.values()) {
      for (const declaration of declarations) this.#javaNames.set(declaration, javaName(declaration, taken));
    }
  }

  classes(): ClassDescriptor[] {
    const classes = new Map<string, ClassDescriptor>();
    for (const outline of this.names.outlines.values()) {
      for (const [node, descriptor] of this.#classesOf(outline)) {
        const other = classes.get(descriptor.name);
        if (other) this.#reportDuplicate(node, outline, other);
        else classes.set(descriptor.name, descriptor);
      }
    }
    shareThrows([...classes.values()]);
    return [...classes.values()];
  }

  /** `getBean(Seller)` and `x instanceof Seller` need a value, which an interface does not have. */
  checkValue(node: t.Identifier, scope: Scope): void {
    const value = this.names.find([node.name], scope, isValue);
    const isOnlyType =
      value?.kind === 'library'
        ? value.path.length === 1 && libraryValue(value.path) === undefined && libraryType(value.path[0])
        : !value && !(node.name in globalThis) && this.names.find([node.name], scope, isType)?.kind === 'interface';
    if (isOnlyType) this.report.error(node, scope, interfaceAsValue(node, scope));
  }

  declared(declaration: Declaration): string {
    return this.#javaNames.get(partsOf(declaration)[0]) ?? OBJECT;
  }

  library(path: string[]): string {
    const name = path.join('$');
    const builtIn = (): string | undefined =>
      ClassLoader.builtIn
        .classes()
        .map((type) => type.getName())
        .find((each) => each.endsWith(`.${name}`));
    return libraryType(name) ?? builtIn() ?? name;
  }

  /** Code runs without its types, so one that lacks its import is still taken for what was meant. */
  undeclared(name: string, node: t.Node, scope: Scope): string {
    const namesakes = [...this.#javaNames.keys()].filter((each) => each.name === name && !each.scope.local);
    const meant = namesakes.length === 1 ? this.declared(namesakes[0]) : libraryType(name);
    if (!meant && (name.split('.')[0] in globalThis || TYPESCRIPT_TYPES.test(name))) return OBJECT;
    this.report.add('warning', node, scope, unknownName(name, scope, this.types));
    return meant ?? this.library([name]);
  }

  annotation(meaning: Meaning): string | undefined {
    return this.#annotations.nameOf(meaning);
  }

  union(): TypeRef {
    return { name: OBJECT };
  }

  *#classesOf(outline: Outline): Generator<[t.Node, ClassDescriptor]> {
    for (const variable of outline.variables) {
      const declared = this.#annotations.declaredBy(variable);
      if (declared) yield [(variable.node as t.VariableDeclarator).id, compact(declared)];
    }
    for (const declaration of outline.declarations) {
      if (partsOf(declaration)[0] !== declaration) continue;
      const descriptor = describe(declaration, 'typescript', this.#reading);
      foldMarkers(descriptor);
      this.#checkHiddenMembers(declaration);
      yield [declaration.node.id ?? declaration.node, compact(descriptor)];
    }
  }

  #checkHiddenMembers({ node, scope }: Declaration): void {
    for (const member of isClass(node) ? node.body.body : []) {
      const [decorator] = decoratorsOf(member);
      if (!decorator || !('key' in member) || keyOf(member) !== undefined) continue;
      this.report.error(decorator, scope, {
        code: 'unreachable-member',
        message: `The container cannot reach this member, so @${pathOf(decorator.expression)?.join('.') ?? '…'} would have no effect.`,
        fix: {
          title: 'Give it an ordinary name, with no # or brackets. The keyword private works as it does in Java.',
        },
      });
    }
  }

  #reportDuplicate(node: t.Node, outline: Outline, other: ClassDescriptor): void {
    this.report.error(node, outline.scope, {
      code: 'duplicate-class',
      message: `${other.name} is declared already, at ${describePlace(other.source!)}. The files of one folder share a package.`,
      subject: other.name,
      fix: { title: 'Rename one of them, or move it to another folder.' },
      related: [{ message: 'The first declaration.', source: other.source }],
    });
  }
}

/** As in Java, a local or anonymous class is numbered within what encloses it. */
function javaName({ name, scope }: Declaration, taken: Set<string>): string {
  const folders = scope.outline.path.replace(/^(.*\/)?src\/main\/(java|resources)\/|\.ts$/g, '').split('/');
  const file = folders.pop()!;
  const qualified = (...parts: string[]): string => [...folders, parts.join('$')].join('.');
  if (name && !scope.local) return qualified(...scope.owners, name === 'default' ? file : name);
  for (let count = 1; ; count++) {
    const own = name ? [...(count > 1 ? [`${count}`] : []), name] : [`${count}`];
    const candidate = qualified(...(scope.owners.length > 0 ? scope.owners : [file]), ...own);
    if (!taken.has(candidate)) return (taken.add(candidate), candidate);
  }
}
