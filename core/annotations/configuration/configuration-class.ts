import type { Class, Method, SourceRange } from '../../lang/index.ts';
import { BeanDefinitionParsingException } from '../../xml/index.ts';
import { isAssumed } from '../definitions/conditions.ts';
import { findMerged } from '../metadata/merged.ts';
import { Autowired } from '../injection/annotations.ts';
import { Configuration } from './annotations.ts';
import { beanMethodsOf } from './candidates.ts';

/** A class that has been read as configuration, with all that it will register. */
export class ConfigurationClass {
  /** An imported class is named only when it is registered. */
  beanName: string | null;
  readonly importedBy = new Set<ConfigurationClass>();
  readonly beanMethods: Method[] = [];
  readonly xmlLocations = new Map<string, SourceRange | undefined>();
  /** The registrars that it imports, ready to run. */
  readonly registrations: (() => void)[] = [];
  /** Those that come before its `@Bean` methods. */
  readonly earlyRegistrations: (() => void)[] = [];

  constructor(
    readonly type: Class,
    readonly arrival: { beanName: string; scanned?: true } | { importer: ConfigurationClass; origin: string },
  ) {
    this.beanName = 'beanName' in arrival ? arrival.beanName : null;
    if ('importer' in arrival) this.importedBy.add(arrival.importer);
  }

  get isImported(): boolean {
    return this.importedBy.size > 0;
  }

  /** Whether it is here only because a condition could not be asked, its own or that of each importer. */
  get isAssumed(): boolean {
    return (
      isAssumed(this.type) ||
      ('importer' in this.arrival && this.importedBy.size === 1 && this.arrival.importer.isAssumed)
    );
  }

  /** Whether calls between its `@Bean` methods go through the container. */
  get isFull(): boolean {
    return findMerged(this.type, Configuration)?.attributes.proxyBeanMethods === true;
  }

  get demandsUniqueMethods(): boolean {
    return findMerged(this.type, Configuration)?.attributes.enforceUniqueMethods === true;
  }

  /** `part` is the class itself, and then each of its superclasses. The default methods of its interfaces count too. */
  addBeanMethodsOf(part: Class): void {
    if (!part.hasAnnotatedMembers()) return;
    const interfaces = new Set(part.getInterfaces());
    for (const each of interfaces) for (const inherited of each.getInterfaces()) interfaces.add(inherited);
    const defaults = [...interfaces].flatMap(beanMethodsOf).filter((method) => !method.isAbstract());
    // An override that has its own @Bean takes the place of the inherited one, whatever it names its bean.
    const known = new Set(this.beanMethods.map(({ signatureKey }) => signatureKey));
    for (const method of [...beanMethodsOf(part), ...defaults])
      if (!known.has(method.signatureKey)) this.beanMethods.push(method);
  }

  /** @throws BeanDefinitionParsingException */
  validate(): void {
    if (this.beanMethods.length === 0) return;
    const name = this.type.getSimpleName();
    const lite = 'or use @Configuration({ proxyBeanMethods: false }).';
    if (this.isFull && this.type.isFinal() && this.beanMethods.some((method) => !method.isStatic())) {
      const message = `${name} is final, but the container must subclass a @Configuration class to manage calls between its @Bean methods.`;
      throw invalidConfiguration(message, this.type.source, `Remove final, ${lite}`);
    }
    const seen = new Set<string>();
    for (const method of this.beanMethods) {
      const fail = (fault: string, fix: string): never => {
        throw invalidConfiguration(`The @Bean method ${name}.${method.getName()} ${fault}.`, method.source, fix);
      };
      const hindrance = method.isFinal() ? 'final' : method.getVisibility() === 'private' ? 'private' : null;
      const identity = `${method.getDeclaringClass().getName()}.${method.getName()}`;
      if (findMerged(method, Autowired))
        fail('is marked @Autowired too', 'Remove @Autowired: its parameters are autowired anyway.');
      if (method.descriptor.returns.name === 'void') fail('returns nothing', 'Return the bean.');
      if (this.isFull && hindrance && !method.isStatic())
        fail(`is ${hindrance}, so the container cannot override it`, `Remove ${hindrance}, ${lite}`);
      if (seen.has(identity) && this.demandsUniqueMethods)
        fail('is overloaded', 'Give each method a name of its own, or set enforceUniqueMethods to false.');
      seen.add(identity);
    }
  }
}

export function invalidConfiguration(message: string, source: SourceRange | undefined, fix: string): Error {
  return new BeanDefinitionParsingException(message).diagnosed({
    code: 'invalid-configuration',
    source,
    fix: { title: fix },
  });
}
