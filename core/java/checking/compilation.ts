// Checks the classes of a workspace, each when it is first needed.
import { STRING, type Class, type ClassLoader, type Field } from '../../lang/index.ts';
import type { Problem } from '../../trace/index.ts';
import { rangeOf, unpack } from '../code.ts';
import type { Declaration, Names } from '../names.ts';
import type { JavaType, WrittenType } from '../unit.ts';
import { checkClass, classScopeOf } from './classes.ts';
import { checkAs } from './expressions.ts';
import { constantOf } from './folding.ts';
import type { Observer } from './meanings.ts';
import { Gap, Mistake } from './mistakes.ts';
import { Scope, type ClassScope, type Compilation } from './scope.ts';
import type { CheckedClass, Literal } from './tree.ts';
import { fromRef } from './types.ts';
import { localClass } from './written-types.ts';

export class Checker implements Compilation {
  readonly #scopes = new Map<Declaration, ClassScope>();
  readonly #checked = new Map<Class, CheckedClass>();
  readonly #mentions = new Map<Class, Set<Class>>();
  readonly #problems = new Map<Class, Problem[]>();
  readonly #constants = new Map<Field, Literal | undefined>();
  #isQuiet = false;

  constructor(
    readonly names: Names,
    private readonly loader: ClassLoader,
    /** Defines a class that is declared in code. */
    private readonly define: (declaration: Declaration) => unknown,
    readonly observer?: Observer,
  ) {}

  /** Its code. Any mistakes are in `problemsOf`. */
  check(type: Class): CheckedClass {
    if (!this.#checked.has(type)) checkClass(this.#scopeOf(this.declarationOf(type)!));
    return this.#checked.get(type)!;
  }

  /** Checks these classes and all that their code names. It gives them all, with the libraries' classes among them. */
  checkFrom(roots: readonly Class[]): Set<Class> {
    const reached = new Set(roots);
    for (const type of reached) {
      if (!this.declarationOf(type)) continue;
      this.check(type);
      for (const used of this.#mentions.get(type) ?? []) reached.add(used);
    }
    return reached;
  }

  problemsOf(type: Class): Problem[] {
    return this.#problems.get(type) ?? [];
  }

  /** A class that is declared in code has its scope from the time that it was checked. */
  #scopeOf(declaration: Declaration): ClassScope {
    let scope = this.#scopes.get(declaration);
    if (!scope) {
      const around = declaration.outer && new Scope(this.#scopeOf(declaration.outer));
      this.#scopes.set(declaration, (scope = classScopeOf(declaration, this, around)));
    }
    return scope;
  }

  enter(scope: ClassScope): void {
    this.#scopes.set(scope.declaration, scope);
    this.#problems.delete(scope.self.of);
  }

  classNamed(name: string): Class {
    return this.loader.resolve(name);
  }

  declarationOf(type: Class): Declaration | undefined {
    return type.descriptor.origin === 'java' ? this.names.declarations.get(type.getName()) : undefined;
  }

  declareLocal(type: JavaType, scope: Scope, supertype?: WrittenType): Declaration {
    const isInterface = supertype && this.classNamed(supertype.name).isInterface();
    const whole = supertype
      ? { ...type, ...(isInterface ? { interfaces: [supertype] } : { superclass: supertype }) }
      : type;
    const declaration = this.names.declareLocal(whole, scope.owner.declaration, {
      classNamed: (name) => localClass(name, scope)?.declaration.name,
      hasVariable: (name) => scope.variables(name) !== undefined,
    });
    const all = [declaration];
    for (const each of all) all.push(...this.names.nestedIn(each));
    for (const each of all) this.define(each);
    for (const each of all) this.mention(scope.owner.self.of, this.classNamed(each.name));
    return declaration;
  }

  constantOf(field: Field): Literal | undefined {
    const type = field.getType();
    if (!field.isFinal() || !(type.isPrimitive() || type.getName() === STRING)) return undefined;
    if (!this.#constants.has(field)) {
      // Marked first, so that constants which name each other end.
      this.#constants.set(field, undefined);
      this.#constants.set(field, this.#evaluate(field));
    }
    return this.#constants.get(field);
  }

  #evaluate(field: Field): Literal | undefined {
    const owner = field.getDeclaringClass();
    if (owner.descriptor.origin === 'built-in')
      return field.isStatic() ? ((field.read(null) as Literal | null) ?? undefined) : undefined;
    const declaration = this.declarationOf(owner);
    const written = declaration?.type.fields.find(({ name }) => name === field.getName());
    if (!written?.value || !written.initializer || written.initializer.kind === 'unknown') return undefined;
    const scope = new Scope(this.#scopeOf(declaration!), { isStatic: field.isStatic() });
    return this.quietly(() =>
      constantOf(
        checkAs(
          unpack(written.value!),
          fromRef(field.descriptor.type, this.loader, () => undefined),
          scope,
        ),
      ),
    );
  }

  mention(user: Class, used: Class): void {
    this.#mentions.set(user, (this.#mentions.get(user) ?? new Set<Class>()).add(used));
  }

  add(checked: CheckedClass): void {
    this.#checked.set(checked.type, checked);
  }

  report(
    { self, declaration }: ClassScope,
    { at, message, fix, subject, variant }: Mistake,
    severity: 'error' | 'info' = 'error',
  ): void {
    const known = this.problemsOf(self.of);
    if (this.#isQuiet || known.some((each) => each.message === message && each.source?.line === at[0])) return;
    const code = severity === 'error' ? 'java-mistake' : 'string-identity';
    this.#problems.set(self.of, [
      ...known,
      { severity, code, variant, message, fix, subject, source: rangeOf(declaration.unit.path, at) },
    ]);
  }

  quietly<T>(work: () => T): T | undefined {
    const wasQuiet = this.#isQuiet;
    this.#isQuiet = true;
    try {
      return work();
    } catch (error) {
      if (error instanceof Mistake || error instanceof Gap) return undefined;
      throw error;
    } finally {
      this.#isQuiet = wasQuiet;
    }
  }
}
