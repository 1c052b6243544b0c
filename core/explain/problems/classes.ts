import type { AnnotationUse, ClassDescriptor, ElementDescriptor, MethodDescriptor } from '../../lang/descriptors.ts';
import { unqualified } from '../../lang/names.ts';

/** The workspace's own classes. Of any other class only the name is known. */
export class Classes {
  readonly #byName: Map<string, ClassDescriptor>;
  readonly #supertypes = new Map<string, Set<string>>();
  readonly #hierarchies = new Map<string, ClassDescriptor[]>();

  constructor(readonly all: readonly ClassDescriptor[]) {
    this.#byName = new Map(all.map((type) => [type.name, type]));
  }

  /** A generated subclass stands for its class, and a class at the root takes the package that XML gives it. */
  find(name: string | null | undefined): ClassDescriptor | undefined {
    const exact = this.#byName.get(name ?? '');
    if (exact || !name) return exact;
    const written = name.replace(/\$(\$.*|Assumed)$/, '');
    return this.#byName.get(written) ?? this.#byName.get(unqualified(written));
  }

  /** The names of the class and of all that it extends or implements. */
  supertypesOf(name: string): ReadonlySet<string> {
    let names = this.#supertypes.get(name);
    if (names) return names;
    this.#supertypes.set(name, (names = new Set([name])));
    for (const each of names) {
      const type = this.find(each);
      if (type) for (const above of [type, type.superclass ?? type, ...(type.interfaces ?? [])]) names.add(above.name);
    }
    return names;
  }

  /** Those of its supertypes that are in the workspace, itself first. */
  hierarchyOf(name: string): readonly ClassDescriptor[] {
    let types = this.#hierarchies.get(name);
    if (!types) {
      const found = new Set(Array.from(this.supertypesOf(name), (each) => this.find(each)));
      this.#hierarchies.set(name, (types = [...found].filter((type) => type !== undefined)));
    }
    return types;
  }

  methodsOf(name: string): MethodDescriptor[] {
    return this.hierarchyOf(name).flatMap(({ methods = [] }) => methods);
  }
}

export function simpleName(className: string): string {
  const written = className.includes('$') ? className.replace(/\$(\$.*|Assumed)$/, '') : className;
  return written.slice(Math.max(written.lastIndexOf('.'), written.lastIndexOf('$')) + 1);
}

const STANDARD = /^(org\.springframework|org\.aspectj|jakarta|javax)\./;
/** A large project uses the same few many thousands of times. */
const standardNames = new Map<string, string>();

/** The simple name of one of Spring's or Jakarta's annotations. A user's own may have the same name. */
export function standardName({ type }: AnnotationUse): string | undefined {
  const known = standardNames.get(type);
  // JPA has a `@Cacheable` too, which is not for Spring.
  if (known || !STANDARD.test(type) || type.endsWith('.persistence.Cacheable')) return known;
  return standardNames.set(type, simpleName(type)).get(type);
}

export function annotationOn(element: ElementDescriptor | undefined, ...names: string[]): AnnotationUse | undefined {
  return element?.annotations?.find((use) => names.includes(standardName(use) ?? ''));
}
