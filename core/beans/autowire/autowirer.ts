import { identityString } from '../../jdk/index.ts';
import {
  classOf,
  COLLECTION,
  hollowInstance,
  MAP,
  Parameter,
  SET,
  STRING,
  type Class,
  type Type,
} from '../../lang/index.ts';
import type { ObjectFactory, ObjectProvider, Provider } from '../contracts/scope.ts';
import { withKind } from '../contracts/values.ts';
import { isCollectionType } from '../conversion/kinds.ts';
import { BeansException } from '../exceptions.ts';
import type { FactoryParts } from '../factory-parts.ts';
import { Injection } from '../request.ts';
import { run, type Steps } from '../steps.ts';
import { assumption } from './assumptions.ts';
import { isSelf, namesOfType, rejection, searchCandidates, type Search } from './candidates.ts';
import { choose, type Verdict } from './choice.ts';
import { DependencyDescriptor } from './dependency-descriptor.ts';
import { sortBeans } from './ordering.ts';
import { ambiguous, noCandidate, traceCandidates } from './outcomes.ts';
import { BeanProvider } from './provider.ts';

/** Finds what goes into an injection point, by its type. */
export class Autowirer {
  /** Objects that are no beans but can be injected, such as the context itself. */
  readonly resolvable = new Map<Class, unknown>();

  constructor(private readonly parts: FactoryParts) {}

  /** Null when there is nothing and the point forgives that. */
  *resolveDependency(descriptor: DependencyDescriptor, injection: Injection): Steps<unknown> {
    const { raw } = descriptor.type;
    if (raw === classOf<ObjectFactory>() || raw === classOf<ObjectProvider>() || raw === classOf<Provider>()) {
      return new BeanProvider(this.parts, descriptor.with(descriptor.type.arg(0)), injection);
    }
    let kept: unknown = null;
    const resolveLater = (): unknown => {
      if (kept !== null) return kept;
      const later = new Injection(
        injection.bean,
        injection.kind,
        injection.label,
        injection.source,
        this.parts.trace.context,
      );
      const value = run(this.doResolveDependency(descriptor, later));
      later.deliver(value);
      if (later.isShared) kept = value;
      return value;
    };
    const lazy = this.parts.candidateResolver?.lazyProxy(descriptor, injection.bean, resolveLater);
    if (lazy !== undefined && this.parts.survey?.triesAll) this.parts.afterStartup.push(() => attempt(resolveLater));
    return lazy ?? (yield* this.doResolveDependency(descriptor, injection));
  }

  /** `forgivesTie` gives null where several candidates are equal. `args` go to the chosen bean's constructor. */
  *doResolveDependency(
    descriptor: DependencyDescriptor,
    injection: Injection,
    forgivesTie: boolean = false,
    args: unknown[] | null = null,
  ): Steps<unknown> {
    const { parts } = this;
    const resolver = parts.candidateResolver;
    injection.element = descriptor.element;
    const text = resolver?.suggestedValue(descriptor) ?? null;
    if (text !== null) {
      const { element } = descriptor;
      const member = element instanceof Parameter ? element.getDeclaringExecutable() : element;
      return parts.converter.convert(withKind(parts.texts.resolve(text, injection), member), descriptor.type, [
        element,
      ]);
    }
    const given = this.#given(descriptor.type.raw);
    const named = given === undefined ? this.#namedExactly(descriptor, injection.bean) : null;
    if (named === null && isMultiple(descriptor.type)) {
      const elements = yield* this.#collect(descriptor, injection);
      if (elements) return elements;
    }
    const isCrowded = parts.types.isCrowded(descriptor.type.raw);
    // A bean of the point's own name is taken at once, so no FactoryBean is made to learn its type.
    const search: Search =
      named !== null && isCrowded
        ? { accepted: [], rejected: new Map() }
        : searchCandidates(parts, descriptor, injection.bean, named === null && descriptor.eager);
    if (named !== null && !search.accepted.includes(named)) search.accepted.push(named);
    // A bean is given itself only when nothing else fits, and the container's own object does.
    const beatsGiven = (name: string): boolean =>
      parts.lookup.definitionOf(name)?.options.primary === true && !isSelf(parts, name, injection.bean);
    if (given !== undefined && !search.accepted.some(beatsGiven)) return given;
    const required = descriptor.required && (resolver?.isRequired(descriptor) ?? true);
    const supplier = search.accepted.length === 0 && parts.unseen.supplierOf?.(descriptor, injection.bean);
    if (supplier && descriptor.type.raw.descriptor.origin !== 'java' && !isMultiple(descriptor.type)) {
      yield* this.#take(supplier, injection);
      return hollowInstance(descriptor.type.raw);
    }
    if (search.accepted.length === 0) return this.#nothing(descriptor, injection, search, required);

    const verdict: Verdict =
      named !== null && isCrowded
        ? {
            winner: named,
            won: 'has the name that is asked for, so the many others of its type are not looked at',
            lost: '',
          }
        : choose(parts, search.accepted, descriptor.name, resolver?.suggestedName(descriptor) ?? null);
    if (verdict.winner === null)
      return this.#tie(
        descriptor,
        injection,
        search,
        verdict,
        forgivesTie || (!required && isMultiple(descriptor.type)),
      );
    traceCandidates(parts, descriptor, injection, search, verdict, 'resolved');
    if (verdict.isGuess) parts.unseen.judge?.guessed(descriptor, injection.bean, search.accepted);
    const bean = args
      ? yield parts.lookup.obtain(verdict.winner, injection, args)
      : yield* this.#take(verdict.winner, injection);
    if (bean === null) return required ? this.#nothing(descriptor, injection, search, true) : null;
    return parts.asRequired(verdict.winner, bean, descriptor.type.raw);
  }

  /** The one bean of a type, as for `getBean(type)`. */
  nameForType(type: Type): string {
    const name = this.findNameForType(type);
    if (name === null)
      throw noCandidate(this.parts, new DependencyDescriptor(type), { accepted: [], rejected: new Map() });
    return name;
  }

  /** Unlike injection, this looks in the parent only when the factory itself has none. */
  findNameForType(type: Type, forgivesTie: boolean = false): string | null {
    const { parts } = this;
    const names = namesOfType(parts, type);
    if (names.length === 0) return parts.parent?.autowirer.findNameForType(type, forgivesTie) ?? null;
    const descriptor = new DependencyDescriptor(type);
    const candidates =
      names.length > 1
        ? names.filter((name) => parts.lookup.definitionOf(name)?.options.autowireCandidate !== false)
        : names;
    const verdict = choose(parts, candidates.length > 0 ? candidates : names, null, null);
    if (verdict.winner === null && (verdict.fatal || !forgivesTie)) throw ambiguous(parts, descriptor, verdict.tied);
    return verdict.winner;
  }

  /** Every candidate for the elements of a collection, by name, in the order of registration. */
  *elements(element: DependencyDescriptor, injection: Injection): Steps<Map<string, unknown>> {
    const search = searchCandidates(this.parts, element, injection.bean);
    if (search.accepted.length > 0) traceCandidates(this.parts, element, injection, search, null, 'resolved');
    const given = this.#given(element.type.raw);
    const beans = new Map<string, unknown>(given ? [[identityString(given), given]] : []);
    for (const name of search.accepted) {
      const bean = yield* this.#take(name, injection);
      if (bean !== null) beans.set(name, bean);
    }
    return beans;
  }

  *#collect(descriptor: DependencyDescriptor, injection: Injection): Steps<unknown> {
    const { type } = descriptor;
    const beans = yield* this.elements(descriptor.with(type.arg(isMap(type) ? 1 : 0), { isElement: true }), injection);
    if (beans.size === 0) return null;
    if (isMap(type)) return type.raw.getName() === MAP ? beans : this.parts.converter.convert(beans, type);
    if (type.raw.supertypes().has(type.raw.loader.resolve(SET)) && type.raw.getName() !== SET)
      return this.parts.converter.convert([...beans.values()], type);
    if (type.raw.getName() === SET) return new Set(beans.values());
    return type.raw.getName() === COLLECTION ? [...beans.values()] : sortBeans(this.parts, beans);
  }

  *#take(name: string, injection: Injection): Steps<unknown> {
    injection.isShared &&= this.parts.lookup.definitionOf(name)?.isSingleton() !== false;
    // What a provider hands out later is not held by the bean, so it does not order their destruction.
    if (injection.kind !== 'lookup') return yield* this.parts.lookup.reference(name, injection);
    const bean = yield this.parts.lookup.obtain(name, injection);
    this.parts.trace.addTarget(injection, name, bean);
    return bean;
  }

  #namedExactly(descriptor: DependencyDescriptor, beanName: string): string | null {
    const { parts } = this;
    const type = descriptor.type.raw;
    const wanted = [descriptor.name, parts.candidateResolver?.suggestedName(descriptor)].find(
      (name) => name && parts.ownerOf(parts.canonical(name)),
    );
    if (!wanted) return null;
    const name = parts.canonical(wanted);
    const definition = parts.lookup.definitionOf(name);
    if (definition?.options.abstract || definition?.options.fallback || isSelf(parts, name, beanName)) return null;
    if (!parts.types.matches(name, type, true) || rejection(parts, name, descriptor, false) !== null) return null;
    for (let owner: FactoryParts | null = parts; owner; owner = owner.parent) {
      const isRival = (other: string): boolean =>
        other !== name &&
        parts.ownerOf(other) === owner &&
        !parts.lookup.definitionOf(other)?.options.abstract &&
        parts.types.matches(other, type, false);
      if (owner.definitions.primaryNames().some(isRival)) return null;
    }
    return name;
  }

  #given(type: Class): unknown {
    for (const [offered, value] of this.resolvable) {
      if (!offered.isAssignableFrom(type)) continue;
      const object = !type.isInstance(value) && isObjectFactory(value) ? (value as ObjectFactory).getObject() : value;
      if (type.isInstance(object)) return object;
    }
    return undefined;
  }

  #nothing(descriptor: DependencyDescriptor, injection: Injection, search: Search, required: boolean): unknown {
    const { parts } = this;
    const { type } = descriptor;
    const element = isMultiple(type) ? descriptor.with(type.arg(isMap(type) ? 1 : 0), { isElement: true }) : descriptor;
    const seen = element === descriptor ? search : searchCandidates(parts, element, injection.bean, false);
    const unknown = required ? assumption(parts, element) : null;
    const isEmpty = element !== descriptor && (unknown !== null || descriptor.acceptsEmpty);
    traceCandidates(
      parts,
      element,
      injection,
      seen,
      null,
      unknown ? 'assumed' : required && !isEmpty ? 'none' : 'optional',
      unknown ?? [],
    );
    if (isEmpty && required)
      return type.raw.getName() === MAP ? new Map() : type.raw.getName() === SET ? new Set() : [];
    if (unknown) parts.unseen.judge?.assumed(descriptor, injection.bean, [...seen.rejected.keys()]);
    if (unknown) return hollowInstance(type.raw);
    if (required) throw noCandidate(parts, element, seen);
    return null;
  }

  #tie(
    descriptor: DependencyDescriptor,
    injection: Injection,
    search: Search,
    verdict: Verdict & { winner: null },
    isForgiven: boolean,
  ): unknown {
    const fails = verdict.fatal || !isForgiven;
    traceCandidates(this.parts, descriptor, injection, search, verdict, fails ? 'ambiguous' : 'optional');
    if (fails) throw ambiguous(this.parts, descriptor, verdict.tied);
    return null;
  }
}

function isObjectFactory(value: unknown): boolean {
  return classOf<ObjectFactory>().isInstance(value);
}

/** A survey follows a lazy point to show where it leads. If that is nowhere, the context starts all the same. */
function attempt(resolve: () => unknown): void {
  try {
    resolve();
  } catch (error) {
    if (!(error instanceof BeansException)) throw error;
  }
}

/** A list, a set or a map by name asks for all beans of its element type. */
function isMultiple(type: Type): boolean {
  if (isMap(type)) return type.arg(0).raw.getName() === STRING;
  return type.args.length > 0 && type.raw.isInterface() && isCollectionType(type.raw);
}

function isMap({ raw }: Type): boolean {
  return raw.isInterface() && raw.descriptor.origin === 'built-in' && raw.supertypes().has(raw.loader.resolve(MAP));
}
