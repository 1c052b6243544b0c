// Which cache operations a method has.
import { findAllMerged, findInHierarchy, findMerged, nestedAttributes } from '../annotations/index.ts';
import { declarationsOf, matchesWildcard, mostSpecificMethod, OBJECT_METHODS } from '../aop/index.ts';
import { IllegalStateException, isHollowObject, Method, toClass, type Class, type SourceRange } from '../lang/index.ts';
import { CacheConfig, CacheEvict, CachePut, Cacheable, Caching } from './annotations.ts';
import type { CacheOperation, CacheOperationSource } from './contracts.ts';

/** Each kind, with the attribute of `@Caching` that lists it. */
const KINDS = [
  ['Cacheable', Cacheable, 'cacheable'],
  ['CacheEvict', CacheEvict, 'evict'],
  ['CachePut', CachePut, 'put'],
] as const;

/**
 * Reads the cache annotations: on the method, or else on the class that declares it, or else on their interfaces.
 * @java org.springframework.cache.annotation
 */
export class AnnotationCacheOperationSource implements CacheOperationSource {
  readonly #known = new WeakMap<Method | Class, CacheOperation[]>();

  constructor(private publicMethodsOnly: boolean = true) {}

  setPublicMethodsOnly(publicOnly: boolean): void {
    this.publicMethodsOnly = publicOnly;
  }

  /** @internal */
  operationsOf(method: Method, targetClass: Class): CacheOperation[] {
    if (OBJECT_METHODS.includes(method) || (this.publicMethodsOnly && !method.isPublic())) return [];
    const specific = mostSpecificMethod(method, targetClass);
    for (const element of [specific, specific.getDeclaringClass(), method, method.getDeclaringClass()]) {
      if (!this.#known.has(element)) this.#known.set(element, read(element));
      const operations = this.#known.get(element)!;
      if (operations.length > 0) return operations;
    }
    return [];
  }
}

/** An element's own annotations hide those of its supertypes. */
function read(element: Method | Class): CacheOperation[] {
  const [own, ...inherited] = (element instanceof Method ? declarationsOf(element) : [...element.supertypes()]).map(
    writtenOn,
  );
  const operations = own.length > 0 ? own : inherited.flat();
  if (operations.length === 0) return operations;
  const shared = findInHierarchy(
    element instanceof Method ? element.getDeclaringClass() : element,
    CacheConfig,
  )?.attributes;
  return operations.map((operation) => checked(shared ? withDefaults(operation, shared) : operation));
}

function writtenOn(element: Method | Class): CacheOperation[] {
  const operation = (kind: CacheOperation['kind'], attributes: object, source?: SourceRange): CacheOperation =>
    ({ ...attributes, kind, source }) as CacheOperation;
  const group = findMerged(element, Caching);
  return [
    ...KINDS.flatMap(([kind, type]) =>
      findAllMerged(element, toClass(type)).map(({ attributes, source }) => operation(kind, attributes, source)),
    ),
    ...KINDS.flatMap(([kind, type, list]) =>
      (group?.attributes[list] ?? []).map((given) =>
        operation(kind, nestedAttributes(toClass(type), { ...given }, group?.source), group?.source),
      ),
    ),
  ];
}

type Shared = Pick<CacheOperation, 'cacheNames' | 'keyGenerator' | 'cacheManager' | 'cacheResolver'>;

function withDefaults(operation: CacheOperation, shared: Shared): CacheOperation {
  const choosesCaches = operation.cacheManager || operation.cacheResolver;
  return {
    ...operation,
    cacheNames: operation.cacheNames.length > 0 ? operation.cacheNames : shared.cacheNames,
    keyGenerator: operation.key ? operation.keyGenerator : operation.keyGenerator || shared.keyGenerator,
    ...(!choosesCaches &&
      (shared.cacheResolver ? { cacheResolver: shared.cacheResolver } : { cacheManager: shared.cacheManager })),
  };
}

export function checked(operation: CacheOperation): CacheOperation {
  for (const [one, other] of [
    ['key', 'keyGenerator'],
    ['cacheManager', 'cacheResolver'],
  ] as const) {
    if (operation[one] && operation[other])
      throw invalid(operation, `has both ${one} and ${other}`, 'Keep one of them.');
  }
  return operation;
}

export function invalid({ kind, source }: CacheOperation, fault: string, title: string): Error {
  return new IllegalStateException(`@${kind} ${fault}.`).diagnosed({
    code: 'invalid-annotation',
    source,
    fix: { title },
  });
}

/**
 * The operations of `<cache:advice>`, by the names of methods. An exact name wins, and then the longest pattern.
 * @java org.springframework.cache.interceptor
 */
export class NameMatchCacheOperationSource implements CacheOperationSource {
  #byName = new Map<string, CacheOperation[]>();

  setNameMap(byName: unknown): void {
    this.#byName = byName as Map<string, CacheOperation[]>;
  }

  /** @internal */
  operationsOf(method: Method): CacheOperation[] {
    const name = method.getName();
    const fitting = [...this.#byName.keys()].filter((pattern) => matchesWildcard(pattern, name));
    const best = fitting.includes(name) ? name : fitting.sort((a, b) => a.length - b.length).at(-1);
    return best === undefined ? [] : this.#byName.get(best)!;
  }
}

/** One that reads annotations, and that code which does not run here would have made, is played by a real one. */
export function playedSource(source: CacheOperationSource): CacheOperationSource {
  const isPlayed = isHollowObject(source) && toClass(AnnotationCacheOperationSource).isInstance(source);
  return isPlayed ? new AnnotationCacheOperationSource() : source;
}
