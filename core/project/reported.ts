// An `/actuator/beans` report beside a project that is only read: it says what the unseen code really did.
import { RootBeanDefinition, type BeanDefinition, type DefaultListableBeanFactory } from '../beans/index.ts';
import type { GenericApplicationContext } from '../context/index.ts';
import { hollowInstance, UNKNOWN_CLASS, type SourceRange } from '../lang/index.ts';
import { tracer } from '../trace/index.ts';
import { reportedBeans, type PlacedBean } from './actuator.ts';

const ORIGIN = 'actuator';

export function applyReport(context: GenericApplicationContext, file: string, text: string): void {
  const reported = reportedBeans(file, text);
  if (!reported) {
    const source = { file, line: 1, column: 1, endLine: 1, endColumn: 2 };
    const message = 'The JSON of /actuator/beans is cut off or damaged, so it is not compared with the project.';
    return tracer?.problem('warning', {
      code: 'unreadable-file',
      message,
      source,
      fix: { title: 'Save the whole response again, without editing it.' },
    });
  }
  context.addBeanFactoryPostProcessor(new ActuatorReport(context.getDefaultListableBeanFactory(), reported));
}

class ActuatorReport {
  readonly playsLibraries = true;

  constructor(
    private readonly factory: DefaultListableBeanFactory,
    private readonly reported: Map<string, PlacedBean>,
  ) {}

  postProcessBeanFactory(): void {
    const { spi } = this.factory;
    const own = spi.definitions().filter(([, definition]) => isListable(definition));
    if (!own.some(([name]) => this.reported.has(name))) {
      const [first] = this.reported.values();
      return this.#differs('The report has none of the beans of this application, so it is not used.', first?.source);
    }
    for (const [name, definition] of own) this.#confirm(name, definition);
    const needed = new Set(own.flatMap(([name]) => this.reported.get(name)?.dependencies ?? []));
    for (const bean of this.reported.values()) this.#add(bean, needed.has(bean.name));
    spi.unseen.supplierOf = (point, bean) => {
      const kind = point.type.raw.getSimpleName().toLowerCase();
      const given = (this.reported.get(bean)?.dependencies ?? []).filter(
        (name) => spi.findDefinition(name)?.origin === ORIGIN,
      );
      // The supertypes of a library's class are unknown, but its name tells.
      const fits = given.filter((name) =>
        [name, spi.findDefinition(name)!.className!].some((each) => each.toLowerCase().endsWith(kind)),
      );
      return given.find((name) => name === point.name) ?? (fits.length === 1 ? fits[0] : undefined);
    };
  }

  #confirm(name: string, definition: BeanDefinition): void {
    const { source, className, options } = definition;
    const context = this.factory.spi.contextId;
    if (this.reported.has(name)) return definition.setOptions({ isAssumed: false });
    // A report leaves out a lazy bean that has not been made.
    if (definition.isLazyInit()) return;
    if (!options.isAssumed || definition.beanClass?.isInterface())
      return this.#differs(`${name} is a bean here, but the running application did not report it.`, source, name);
    this.factory.removeBeanDefinition(name);
    const reason = 'Its condition cannot be decided here, and the running application did not report it.';
    tracer?.emit({
      type: 'left-out',
      context,
      bean: name,
      className: className ?? undefined,
      why: 'condition',
      reason,
      source,
    });
  }

  /** Of the libraries' hundreds of beans, only those that the project's own depend on are added. */
  #add({ name, className, source }: PlacedBean, isNeeded: boolean): void {
    const { factory } = this;
    const loader = factory.getBeanClassLoader();
    const type = loader.resolve(className ?? UNKNOWN_CLASS);
    const isOwn = type.descriptor.origin === 'java';
    if (factory.containsBean(name) || !(isOwn || isNeeded)) return;
    if (isOwn) this.#differs(`The running application has the bean ${name}, which nothing here defines.`, source, name);
    // One of Spring's own classes would be started as a bean, and none of its settings are known.
    const played = type.isHollow() ? type : loader.resolve(UNKNOWN_CLASS);
    const definition = new RootBeanDefinition(played, () => hollowInstance(played));
    Object.assign(definition, { origin: ORIGIN, source });
    // The report does not say which bean is primary, so the one that it names for a point is taken.
    definition.setOptions({ autowireCandidate: isOwn, fallback: true });
    factory.registerBeanDefinition(name, definition);
  }

  #differs(message: string, source: SourceRange | undefined, bean?: string): void {
    const fix = { title: 'Check that the profiles and the version are those of the running application.' };
    const diagnosis = { code: 'differs-from-report', subject: bean, message, source, fix };
    tracer?.problem('info', diagnosis, { context: this.factory.spi.contextId, bean });
  }
}

/** Actuator lists neither abstract definitions nor Spring's machinery. */
function isListable({ source, options }: BeanDefinition): boolean {
  return source !== undefined && !options.abstract && options.role < RootBeanDefinition.ROLE_INFRASTRUCTURE;
}
