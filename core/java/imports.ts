// What a file's imports and its package make of a simple name.
import { ClassLoader } from '../lang/index.ts';
import { interned } from '../lang/interned.ts';
import { NONE } from '../lang/lists.ts';
import { packageOf, unqualified } from '../lang/names.ts';
import type { JavaImport, JavaUnit } from './unit.ts';

/** What is known of classes by their full names. */
interface Classes {
  exists(name: string): boolean;
  isDeclared(name: string): boolean;
}

/** The full names that a simple one may stand for. Two wildcards may each bring one. */
type Meanings = readonly string[];

interface FileImports {
  /** Its single imports, and what has been looked up since. */
  meanings: Map<string, Meanings>;
  wildcards: string[];
  hasUnknownWildcard?: boolean;
}

export class Imports {
  readonly packages: ReadonlySet<string>;
  readonly #builtInPackages = new Set(ClassLoader.builtIn.classes().map((type) => type.getPackageName()));
  readonly #files = new Map<JavaUnit, FileImports>();
  /** For each package, its classes by their simple names. */
  readonly #inPackages = new Map<string, Map<string, Meanings>>();
  /** For each name that is imported singly, its last part and the class that it means. */
  readonly #singles = new Map<string, [simpleName: string, Meanings]>();

  constructor(
    units: readonly JavaUnit[],
    private readonly classes: Classes,
  ) {
    this.packages = new Set(units.map(({ packageName }) => packageName));
  }

  meaningsOf(name: string, unit: JavaUnit): Meanings {
    const { meanings, wildcards } = this.#of(unit);
    let found = meanings.get(name);
    if (found) return found;
    found = this.#inPackage(unit.packageName, name);
    if (found.length === 0)
      for (const from of wildcards) {
        const more = this.#inPackage(from, name);
        if (found.length === 0) found = more;
        else if (more.length > 0 && !found.includes(more[0])) found = found.concat(more);
      }
    meanings.set(name, found);
    return found;
  }

  /** A class has been declared in the package since it was asked about. */
  forgetPackage(name: string): void {
    this.#inPackages.delete(name);
  }

  /** Whether it imports all of a package that is not here, and so any name may come from there. */
  hasUnknownWildcard(unit: JavaUnit): boolean {
    const file = this.#of(unit);
    file.hasUnknownWildcard ??= unit.imports.some((each) => each.isWildcard && !each.isStatic && !this.isKnown(each));
    return file.hasUnknownWildcard;
  }

  /** Whether what it names is in the workspace, or built in. */
  isKnown({ name, isStatic, isWildcard }: JavaImport): boolean {
    if (name.startsWith('lombok')) return true;
    if (isStatic) return this.classes.exists(this.binaryNameOf(isWildcard ? name : packageOf(name)));
    return (isWildcard && this.#isPackage(name)) || this.classes.exists(this.binaryNameOf(name));
  }

  /** `a.b.Outer.Inner` is `a.b.Outer$Inner`. A package may start with a capital, against the convention. */
  binaryNameOf(name: string): string {
    for (let end = name.indexOf('.', name.indexOf('.') + 1); end > 0; end = name.indexOf('.', end + 1))
      if (this.classes.isDeclared(name.slice(0, end))) return nestedFrom(end, name);
    return this.classes.isDeclared(name) ? name : conventionalName(name);
  }

  #isPackage(name: string): boolean {
    const builtIn = this.#builtInPackages;
    return this.packages.has(name) || builtIn.has(name) || builtIn.has(name.replace(/^javax\./, 'jakarta.'));
  }

  #of(unit: JavaUnit): FileImports {
    let file = this.#files.get(unit);
    if (file) return file;
    this.#files.set(unit, (file = { meanings: new Map(), wildcards: [] }));
    for (const { name, isStatic, isWildcard } of unit.imports) {
      if (isWildcard) {
        file.wildcards.push(name);
        continue;
      }
      const [simpleName, meanings] = this.#single(name);
      const isConstant = isStatic && simpleName === simpleName.toUpperCase();
      if (!isConstant && !file.meanings.has(simpleName)) file.meanings.set(simpleName, meanings);
    }
    file.wildcards = file.wildcards.concat('java.lang');
    return file;
  }

  #single(name: string): [simpleName: string, Meanings] {
    let single = this.#singles.get(name);
    if (!single) this.#singles.set(name, (single = [interned(unqualified(name)), [interned(this.binaryNameOf(name))]]));
    return single;
  }

  /** What is imported on demand may be a class, too. */
  #inPackage(packageName: string, name: string): Meanings {
    let known = this.#inPackages.get(packageName);
    if (!known) this.#inPackages.set(packageName, (known = new Map<string, Meanings>()));
    let found = known.get(name);
    if (!found) {
      const written = qualified(packageName, name);
      const full = this.packages.has(packageName) ? written : conventionalName(written);
      known.set(name, (found = this.classes.exists(full) ? [interned(full)] : NONE));
    }
    return found;
  }
}

export function qualified(packageName: string, name: string): string {
  return packageName ? `${packageName}.${name}` : name;
}

/** By convention only a type's name starts with a capital. */
function conventionalName(name: string): string {
  const end = name.indexOf('.', name.search(/(?<=^|\.)[A-Z]|$/));
  return end < 0 ? name : nestedFrom(end, name);
}

function nestedFrom(dot: number, name: string): string {
  return name.slice(0, dot) + name.slice(dot).replaceAll('.', '$');
}
