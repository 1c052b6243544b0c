// Java's rules for what a name means, for a project whose libraries are not there to be asked.
import '../jdk/java/common.ts';
import './spring/index.ts';
import { ClassLoader, type Class, type TypeRef } from '../lang/index.ts';
import { addToGroup } from '../lang/groups.ts';
import { interned } from '../lang/interned.ts';
import { NONE } from '../lang/lists.ts';
import { packageOf } from '../lang/names.ts';
import { Imports, qualified } from './imports.ts';
import { isKnownType } from './known-types.ts';
import { lombokConfigs, withImpliedMembers, type LombokConfig } from './lombok/index.ts';
import { builtInNamed } from './missing-imports.ts';
import type { Place } from './code.ts';
import type { Findings } from './findings.ts';
import type { JavaImport, JavaType, JavaUnit } from './unit.ts';

/** A type with its place. `name` is as `getName()` gives it, with `$` before a nested type. */
export interface Declaration {
  name: string;
  type: JavaType;
  unit: JavaUnit;
  outer?: Declaration;
  /** For a class that is declared in code: the local classes and the type variables that it sees there. */
  inCode?: { classNamed(name: string): string | undefined; hasVariable(name: string): boolean };
}

/** Where a name is written. */
export interface Use {
  at?: Place;
  isAnnotation?: boolean;
}

const ANYWHERE: Use = {};
const PRIMITIVES: ReadonlySet<string> = new Set('void boolean byte short char int long float double'.split(' '));

export class Names {
  readonly declarations = new Map<string, Declaration>();
  /** Classes that two files declare. The first is used. */
  readonly duplicates: [first: Declaration, second: Declaration][] = [];
  /** For each file, the classes that it uses without importing them, and where it first does. */
  readonly forgiven = new Map<JavaUnit, Map<string, Place>>();
  readonly #bySimpleName = new Map<string, Declaration[]>();
  /** The simple names of all nested classes, the built-in ones too. */
  readonly #nestedNames = new Set(
    ClassLoader.builtIn
      .classes()
      .filter(isNested)
      .map((type) => type.getSimpleName()),
  );
  /** The classes that files with syntax errors are named after. */
  readonly #unreadable: ReadonlySet<string>;
  /** By place, since code may be checked twice. */
  readonly #localNames = new Map<string, string>();
  readonly #builtInSupertypes = new Map<Declaration, Class[]>();
  readonly #supertypes = new Map<Declaration, Declaration[]>();
  readonly #plainTypes = new Map<string, TypeRef>();
  #imports: Imports;
  readonly #configFor: (path: string) => LombokConfig;

  /** `others` are the workspace's classes in TypeScript, and `resources` its files. `findings` are used, and added to. */
  constructor(
    units: readonly JavaUnit[],
    private readonly others: ReadonlySet<string>,
    resources: ReadonlyMap<string, string> = new Map(),
    private readonly findings: ReadonlyMap<JavaUnit, Findings> = new Map(),
  ) {
    this.#configFor = lombokConfigs(resources);
    const classes = {
      exists: (name: string) => this.exists(name),
      isDeclared: (name: string) => this.declarations.has(name),
    };
    this.#imports = new Imports(units, classes);
    this.#unreadable = new Set(units.filter(({ failure }) => failure).map(nameOfFile));
    for (const unit of units) for (const type of unit.types) this.#declare(type, unit);
    const written = this.declarations.size;
    for (const declaration of this.declarations.values())
      this.#expand(declaration, findings.get(declaration.unit)?.types);
    // Lombok may have added classes meanwhile.
    this.#supertypes.clear();
    if (this.declarations.size > written) this.#imports = new Imports(units, classes);
  }

  /** Gives it the members that Lombok and records imply. Those may be types, such as a builder. */
  #expand(declaration: Declaration, expanded?: Map<string, JavaType>): void {
    declaration.type =
      expanded?.get(declaration.name) ?? withImpliedMembers(declaration, this, this.#configFor(declaration.unit.path));
    expanded?.set(declaration.name, declaration.type);
    for (const nested of declaration.type.types) {
      const known = this.declarations.get(`${declaration.name}$${nested.name}`);
      if (!known) this.#declare(nested, declaration.unit, declaration);
      else if (known.type.source === nested.source) known.type = nested;
    }
  }

  #declare(type: JavaType, unit: JavaUnit, outer?: Declaration): void {
    const name = interned(outer ? `${outer.name}$${type.name}` : qualified(unit.packageName, type.name));
    const declaration = { name, type, unit, outer };
    const first = this.declarations.get(name);
    if (first) return void this.duplicates.push([first, declaration]);
    this.declarations.set(name, declaration);
    if (outer) this.#nestedNames.add(type.name);
    else addToGroup(this.#bySimpleName, type.name, declaration);
    for (const nested of type.types) this.#declare(nested, unit, declaration);
  }

  /** Declares the one class of a unit that comes after the files. */
  declareLate(unit: JavaUnit): Declaration {
    const [type] = unit.types;
    const declaration = { name: type.name, type, unit };
    this.declarations.set(type.name, declaration);
    this.#imports.forgetPackage('');
    return declaration;
  }

  /** Java numbers the classes in a class's code: `Shop$1` has no name, and `Shop$1Till` is local. */
  declareLocal(type: JavaType, outer: Declaration, inCode: Declaration['inCode']): Declaration {
    const place = `${outer.name} ${type.source.line}:${type.source.column}`;
    let name = this.#localNames.get(place);
    for (let number = 1; !name; number++)
      if (!this.declarations.has(`${outer.name}$${number}${type.name}`)) name = `${outer.name}$${number}${type.name}`;
    this.#localNames.set(place, name);
    const declaration = { name, type, unit: outer.unit, outer, inCode };
    this.declarations.set(name, declaration);
    const all = [declaration as Declaration];
    for (const nested of type.types) this.#declare(nested, outer.unit, declaration);
    for (const each of all) {
      this.#expand(each);
      all.push(...this.nestedIn(each));
    }
    return declaration;
  }

  nestedIn({ name, type }: Declaration): Declaration[] {
    return type.types.flatMap((nested) => this.declarations.get(`${name}$${nested.name}`) ?? []);
  }

  simpleNames(): string[] {
    return [...this.#bySimpleName.keys(), ...ClassLoader.builtIn.classes().map((type) => type.getSimpleName())];
  }

  /** The full name of a type. One that is nowhere to be found keeps the best name that the imports give it. */
  type(written: string, scope: Declaration, use?: Use): string {
    return this.find(written, scope, use) ?? this.#guess(written, scope.unit);
  }

  /** One reference for all uses of a type that has no arguments. */
  plainType(name: string): TypeRef {
    let plain = this.#plainTypes.get(name);
    if (!plain) this.#plainTypes.set(name, (plain = { name }));
    return plain;
  }

  /** Like `type`, but only what is sure. */
  find(written: string, scope: Declaration, use: Use = ANYWHERE): string | undefined {
    if (PRIMITIVES.has(written)) return written;
    this.findings.get(scope.unit)?.asked.add(written);
    if (written.includes('$') && this.exists(written)) return written;
    const dot = written.indexOf('.');
    const first = dot < 0 ? written : written.slice(0, dot);
    const head = this.#simple(first, scope, use) ?? this.#forgive(first, scope.unit, use);
    if (head && dot < 0) return head;
    const rest = dot < 0 ? NONE : written.split('.').slice(1);
    if (head) return rest.reduce((outer, name) => this.member(outer, name) ?? `${outer}$${name}`, head);
    if (this.declarations.has(written)) return written;
    return rest.length > 0 && /^[a-z]/.test(first) ? this.#imports.binaryNameOf(written) : undefined;
  }

  /** A name that is not imported, in a file that imports nothing which could hide another class of that name. */
  #forgive(name: string, unit: JavaUnit, { at, isAnnotation = false }: Use): string | undefined {
    if (!/^[A-Z]./.test(name) || this.#imports.hasUnknownWildcard(unit)) return undefined;
    const ours = this.#bySimpleName.get(name) ?? [];
    const found = ours.length === 1 ? ours[0].name : ours.length === 0 ? builtInNamed(name, isAnnotation) : undefined;
    return found && this.#noted(found, unit, at);
  }

  #noted(found: string, unit: JavaUnit, at: Place | undefined): string {
    if (!at) return found;
    const uses = this.forgiven.get(unit) ?? new Map<string, Place>();
    if (at[0] < (uses.get(found)?.[0] ?? Infinity)) this.forgiven.set(unit, uses.set(found, at));
    return found;
  }

  /** Whether what it names is in the workspace, or built in. */
  isKnownImport(each: JavaImport): boolean {
    return this.#imports.isKnown(each);
  }

  /** Whether a class of that full name could only be one of the workspace's own. */
  wouldBeOurs(name: string): boolean {
    const packageName = packageOf(name);
    return (
      this.#imports.packages.has(packageName) &&
      !/^(javax?|jakarta|org\.springframework)\./.test(name) &&
      !this.others.has(name)
    );
  }

  /** Whether a name that nothing here declares may be a library's class. */
  mayBeImported(written: string, scope: Declaration): boolean {
    const isForeign = ({ name, isWildcard }: JavaImport): boolean =>
      isWildcard && !this.#imports.packages.has(name) && !this.declarations.has(name);
    const found = this.find(written, scope);
    if (found) return !this.wouldBeOurs(found);
    const supertypes = outwardFrom(scope)
      .flatMap((each) => this.lineage(each))
      .flatMap((each) => this.#supertypeNames(each));
    return (
      scope.unit.imports.some(isForeign) || supertypes.some((name) => !this.exists(name) && !this.wouldBeOurs(name))
    );
  }

  #supertypeNames(declaration: Declaration): string[] {
    const { superclass, interfaces } = declaration.type;
    return [...(superclass ? [superclass] : []), ...interfaces].map(({ name }) => this.type(name, declaration));
  }

  /** Its direct supertypes that are in the project. */
  supertypes(declaration: Declaration): Declaration[] {
    let found = this.#supertypes.get(declaration);
    if (!found) {
      // Resolving a supertype's name looks at inherited member types, and so comes back here.
      this.#supertypes.set(declaration, []);
      const names = this.#supertypeNames(declaration);
      found = names.flatMap((name) => this.declarations.get(name) ?? []);
      this.#builtInSupertypes.set(
        declaration,
        names.flatMap((name) => ClassLoader.builtIn.find(name) ?? []),
      );
      this.#supertypes.set(declaration, found);
    }
    return found;
  }

  /** It, and all that it inherits from in the project. */
  lineage(declaration: Declaration): Declaration[] {
    const all = new Set([declaration]);
    for (const each of all) for (const supertype of this.supertypes(each)) all.add(supertype);
    return [...all];
  }

  #simple(name: string, scope: Declaration, use: Use): string | undefined {
    for (let around: Declaration | undefined = scope; around; around = around.outer) {
      const member = around.type.name === name ? around.name : this.member(around.name, name);
      const local = member ?? around.inCode?.classNamed(name);
      if (local) return local;
    }
    const found = this.#imports.meaningsOf(name, scope.unit);
    if (found.length < 2) return found.at(0);
    // Two wildcards may both bring a `Scope`. Only one of them can stand after `@`, and javac needs it imported.
    const fitting = found.filter(
      (each) => (ClassLoader.builtIn.find(each)?.isAnnotation() ?? false) === (use.isAnnotation ?? false),
    );
    return fitting.length === 1 ? this.#noted(fitting[0], scope.unit, use.at) : found[0];
  }

  /** The full name of a class that is nested in `outer`, or in one of its supertypes. */
  member(outer: string, name: string): string | undefined {
    if (!this.#nestedNames.has(name)) return undefined;
    const nested = ClassLoader.builtInsNamed(name).filter(isNested);
    const declaration = this.declarations.get(outer);
    const lineage = declaration ? this.lineage(declaration) : [];
    const written = lineage.map((each) => `${each.name}$${name}`).find((each) => this.declarations.has(each));
    if (written || nested.length === 0) return written;
    const builtIn = declaration
      ? lineage.flatMap((each) => this.#builtInSupertypes.get(each) ?? [])
      : (ClassLoader.builtIn.find(outer) ?? []);
    const names = [builtIn].flat().flatMap((each) => [...each.supertypes()].map((type) => `${type.getName()}$${name}`));
    return names.find((each) => nested.some((type) => type.getName() === each));
  }

  exists(name: string): boolean {
    if (this.#unreadable.has(name)) return true;
    if (this.declarations.has(name) || this.others.has(name) || ClassLoader.builtIn.find(name)) return true;
    return isKnownType(name);
  }

  /** With several wildcard imports its package cannot be told, so it gets none rather than a wrong one. */
  #guess(written: string, { imports, packageName }: JavaUnit): string {
    const packages = imports.filter(({ isWildcard, isStatic }) => isWildcard && !isStatic).map(({ name }) => name);
    const home = packages.length === 0 ? packageName : packages.length === 1 ? packages[0] : '';
    return interned(qualified(home, written.replaceAll('.', '$')));
  }
}

function isNested(type: Class): boolean {
  return type.getName().includes('$');
}

/** The type, and then each type around it. */
export function outwardFrom(declaration: Declaration): Declaration[] {
  return declaration.outer ? [declaration, ...outwardFrom(declaration.outer)] : [declaration];
}

export function nameOfFile({ path, packageName }: JavaUnit): string {
  return qualified(packageName, path.replace(/^.*\/|\.java$/gi, ''));
}
