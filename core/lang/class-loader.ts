import builtInDescriptors from 'virtual:built-in-classes';
import type { ClassDescriptor } from './descriptors.ts';
import { ClassNotFoundException, IllegalStateException } from './exceptions.ts';
import { packageOf, unqualified } from './names.ts';
import { NATIVE_TYPES } from './native-types.ts';
import { didYouMean, nearestName } from './nearest-name.ts';
import { Class, type Runtime } from './reflection.ts';

export interface ClassLoaderOptions {
  /** The text of each file of the workspace, by its path. */
  resources?: ReadonlyMap<string, string>;
  /** Folders that are on the classpath after the workspace's own root, such as `web/src/main/resources/`. */
  roots?: readonly string[];
  /** Whether a class that is missing is played by a stand-in instead of being an error. */
  standIns?: boolean;
  /** Classes of other loaders that this one sees too. */
  classes?: readonly Class[];
}

/** The classes and resources of one workspace. */
export class ClassLoader {
  /** @internal The JDK's and Spring's classes, which every other loader sees. */
  static readonly builtIn: ClassLoader = new ClassLoader();
  /** @internal The loader of the workspace that is running, like Java's context class loader. */
  static current: ClassLoader = ClassLoader.builtIn;

  static readonly #bySimpleName = new Map<string, Class[]>();

  /** @internal */
  readonly resources: ReadonlyMap<string, string>;
  /** @internal */
  standIns: boolean;
  /** @internal The workspace has Java, and that is not only read. */
  runsJava: boolean = false;
  /** @internal The web folders that a WAR overlay puts together, its own first. */
  overlay: readonly string[] = [];
  readonly #roots: readonly string[];
  readonly #classes = new Map<string, Class>();
  readonly #standIns = new Map<string, Class>();
  /** Classes at the workspace's root that XML has named with a package. */
  readonly #adopted = new Map<string, Class>();

  /** @internal */
  constructor({ resources = new Map(), roots = [], standIns = false, classes = [] }: ClassLoaderOptions = {}) {
    for (const type of classes) this.#classes.set(type.getName(), type);
    this.resources = resources;
    this.#roots = ['', ...roots];
    this.standIns = standIns;
  }

  /** @internal The paths of the files that have this name on the classpath. The first hides the others. */
  locate(name: string): string[] {
    return this.#roots.map((root) => root + name).filter((path) => this.resources.has(path));
  }

  /** @internal Each file under each name that it has on the classpath, root by root. */
  classpath(): [name: string, path: string][] {
    const paths = [...this.resources.keys()];
    return this.#roots.flatMap((root) =>
      paths.filter((path) => path.startsWith(root)).map((path): [string, string] => [path.slice(root.length), path]),
    );
  }

  /** @internal */
  define(descriptor: ClassDescriptor): Class {
    const type = new Class(descriptor, this);
    this.#classes.set(descriptor.name, type);
    if (this === ClassLoader.builtIn)
      ClassLoader.#bySimpleName.set(type.getSimpleName(), [...ClassLoader.builtInsNamed(type.getSimpleName()), type]);
    return type;
  }

  /** @internal The JDK's and Spring's classes that have this simple name. */
  static builtInsNamed(simpleName: string): readonly Class[] {
    return ClassLoader.#bySimpleName.get(simpleName) ?? [];
  }

  /** @internal It is built in, and was described from its source in TypeScript. */
  hasSource(type: Class): boolean {
    return withSource.has(type.descriptor);
  }

  /** @internal The classes defined here, in order. Stand-ins are not among them. */
  classes(): Class[] {
    return [...this.#classes.values()];
  }

  /** @internal The class of that name, never a stand-in. A nested class may be named with a dot. */
  find(name: string): Class | null {
    return this.#exact(name) ?? this.#nested(name) ?? this.#adopt(name);
  }

  #nested(name: string): Class | undefined {
    const dot = name.lastIndexOf('.');
    return dot < 0 ? undefined : this.#exact(`${name.slice(0, dot)}$${name.slice(dot + 1)}`);
  }

  #exact(name: string): Class | undefined {
    const builtIn = ClassLoader.builtIn.#classes;
    return (
      this.#classes.get(name) ??
      builtIn.get(name) ??
      (name.startsWith('javax.') ? builtIn.get(`jakarta${name.slice(5)}`) : undefined)
    );
  }

  /** Pasted XML names `com.acme.Player`, and the only `Player` is at the workspace's root: it takes that package. */
  #adopt(name: string): Class | null {
    const known = this.#adopted.get(name);
    if (known) return known;
    const simpleName = unqualified(name);
    const type = this.#classes.get(simpleName);
    if (!type || type.descriptor.origin !== 'typescript' || type.getName() !== simpleName) return null;
    if (this.classes().some((other) => other !== type && other.getName().endsWith(`.${simpleName}`))) return null;
    type.descriptor.name = name;
    this.#adopted.set(name, type);
    return type;
  }

  /** The class that configuration names. */
  loadClass(name: string): Class {
    const type = this.find(name);
    if (type) return type;
    if (this.standIns && !this.#looksLikeTypo(name)) return this.resolve(name);
    const known = [...this.#classes.keys(), ...ClassLoader.builtIn.#classes.keys()];
    const ending = `.${unqualified(name)}`;
    const nearest = nearestName(name, known) ?? [...this.#classes.keys()].find((other) => other.endsWith(ending));
    throw new ClassNotFoundException(`There is no class ${name}.`).diagnosed({
      code: 'missing-class',
      subject: name,
      fix: nearest
        ? didYouMean(nearest)
        : {
            title: 'Add the class, in the folder that its package names.',
            inJava: 'Add the class, with that package in its package line.',
          },
    });
  }

  /** A class that is missing from a package of the workspace was meant to be there. */
  #looksLikeTypo(name: string): boolean {
    const packageName = packageOf(name);
    return this.classes().some((type) => !this.#adopted.has(type.getName()) && type.getPackageName() === packageName);
  }

  /** @internal The class that a signature names. One that is missing is a stand-in. */
  resolve(name: string): Class {
    const type = this.#exact(name) ?? this.#adopted.get(name) ?? this.#standIns.get(name);
    if (type) return type;
    const standIn = new Class({ name, kind: 'class', origin: 'stand-in' }, this);
    this.#standIns.set(name, standIn);
    return standIn;
  }
}

const withSource = new Set(builtInDescriptors);
const builtInTypes = new Map<string, Class>();
for (const descriptor of [...NATIVE_TYPES, ...builtInDescriptors]) {
  const type = ClassLoader.builtIn.define(descriptor);
  builtInTypes.set(type.getSimpleName(), type);
}

/** The build calls this before any code of a pack runs. A class that is already known stays as it is. */
export function defineBuiltIns(descriptors: ClassDescriptor[]): void {
  for (const descriptor of descriptors.filter(({ name }) => ClassLoader.builtIn.find(name)?.getName() !== name)) {
    const type = ClassLoader.builtIn.define(descriptor);
    withSource.add(descriptor);
    if (!builtInTypes.has(type.getSimpleName())) builtInTypes.set(type.getSimpleName(), type);
  }
}

/** The class of an interface: `classOf<Seller>()` is Java's `Seller.class`. The compile step supplies the name. */
export function classOf<T>(name?: string): Class<T> {
  if (name === undefined) throw new IllegalStateException('classOf needs a type argument, as in classOf<Seller>().');
  return ClassLoader.current.resolve(name) as Class<T>;
}

/** The build turns `classOf<T>()` in the container's own source into this. */
export function builtInClass(simpleName: string): Class {
  const type = builtInTypes.get(simpleName);
  if (!type) throw new IllegalStateException(`${simpleName} has no @java tag, so it has no class.`);
  return type;
}

/** The build calls this for each class that has a `@java` tag. */
export function linkBuiltIn(name: string, runtime: Runtime): void {
  // A minifier renames classes, and an exception's name is part of the contract.
  const type = ClassLoader.builtIn.resolve(name).link(runtime);
  Object.defineProperty(runtime, 'name', { value: type.getSimpleName() });
}
