// Annotations on beans whose context has nothing that reads them.
import type { AnnotationUse, ElementDescriptor } from '../../../lang/descriptors.ts';
import { sampleOf } from '../../../project/annotation-uses.ts';
import type { EventOf, Problem } from '../../../trace/events.ts';
import { beanKey } from '../../trace-index.ts';
import { simpleName, standardName } from '../classes.ts';
import { at, type Facts } from '../facts.ts';
import { machineryOf, type Switch } from '../machinery.ts';

interface Feature {
  annotations: string[];
  /** The classes that act on them. */
  processors: RegExp;
  /** A clause that follows "so". */
  loss: string;
}

const ANNOTATION_CONFIG: Switch = { element: 'context:annotation-config' };
const TRANSACTIONS: Switch = { element: 'tx:annotation-driven', annotation: 'EnableTransactionManagement' };

const CONFIGURED: Feature[] = [
  { annotations: ['Autowired', 'Inject', 'Value'], processors: /Autowired\w*Processor/, loss: 'nothing is injected' },
  { annotations: ['Lookup'], processors: /Autowired\w*Processor/, loss: 'the method is not replaced' },
  { annotations: ['Resource'], processors: /CommonAnnotation/, loss: 'nothing is injected' },
  {
    annotations: ['PostConstruct', 'PreDestroy'],
    processors: /(Common|InitDestroy)Annotation/,
    loss: 'the method is never called',
  },
  { annotations: ['EventListener'], processors: /EventListenerMethodProcessor/, loss: 'the method receives no events' },
  {
    annotations: ['Bean', 'ComponentScan', 'Import', 'ImportResource', 'PropertySource', 'EnableAspectJAutoProxy'],
    processors: /ConfigurationClassPostProcessor/,
    loss: 'what it declares is not registered',
  },
];
const TRANSACTIONAL: Feature[] = [
  {
    annotations: ['Transactional'],
    processors: /Transaction(Interceptor|AttributeSource|ProxyFactoryBean|Aspect)/,
    loss: 'no transaction is started',
  },
];

const SERVICES: [Feature, Switch][] = [
  [
    {
      annotations: ['Async'],
      processors: /AsyncAnnotation|AsyncExecution/,
      loss: "the method runs on its caller's thread",
    },
    { element: 'task:annotation-driven', annotation: 'EnableAsync' },
  ],
  [
    { annotations: ['Scheduled', 'Schedules'], processors: /ScheduledAnnotation/, loss: 'the method is never called' },
    { element: 'task:annotation-driven', annotation: 'EnableScheduling' },
  ],
  [
    {
      annotations: ['Cacheable', 'CachePut', 'CacheEvict', 'Caching'],
      processors: /Cache(Interceptor|ProxyFactoryBean|Aspect)/,
      loss: 'no cache is used',
    },
    { element: 'cache:annotation-driven', annotation: 'EnableCaching' },
  ],
  [
    { annotations: ['Retryable'], processors: /RetryAnnotation/, loss: 'the method is tried only once' },
    { annotation: 'EnableResilientMethods' },
  ],
  [
    {
      annotations: ['ConfigurationProperties'],
      processors: /ConfigurationPropertiesBinding/,
      loss: 'nothing is bound',
    },
    { annotation: 'EnableConfigurationProperties' },
  ],
];
const GROUPS: [Feature[], Switch][] = [
  [CONFIGURED, ANNOTATION_CONFIG],
  [TRANSACTIONAL, TRANSACTIONS],
  ...SERVICES.map(([feature, how]): [Feature[], Switch] => [[feature], how]),
];
const FEATURES = new Map(
  GROUPS.flatMap(([features]) => features).flatMap((each) => each.annotations.map((name) => [name, each])),
);

interface Mark {
  use: AnnotationUse;
  /** What it is written on. That of a constructor is named `constructor`. */
  element: ElementDescriptor;
  feature: Feature;
}

const MAX_RELATED = 20;

export function* annotationsIgnored(facts: Facts): Generator<Problem> {
  if (!facts.isWhole) return;
  const machinery = facts.once(machineryOf);
  const seen = new Set<string>();
  for (const event of facts.index.ofType('instantiated')) {
    const key = `${event.context} ${event.className}`;
    if (event.how !== 'constructed' || seen.has(key)) continue;
    seen.add(key);
    const isLacking = (use: AnnotationUse): boolean => {
      const feature = FEATURES.get(standardName(use) ?? '');
      return feature !== undefined && !machinery.has(event.context, feature.processors);
    };
    if (!facts.classes.hierarchyOf(event.className).some((type) => sampleOf(type).annotations.some(isLacking)))
      continue;
    const all = marksOf(facts, event.className);
    for (const [features, how] of GROUPS) {
      const lacking = features.filter(({ processors }) => !machinery.has(event.context, processors));
      const marks = all.filter((mark) => lacking.includes(mark.feature) && !isDoneAnyway(facts, event, mark));
      if (marks.length === 0) continue;
      const fix = machinery.fixFor(event, how);
      const lacksManager = features === TRANSACTIONAL && !machinery.has(event.context, /TransactionManager$/);
      yield {
        ...ignored(event, marks),
        fix: lacksManager ? { title: `${fix.title} Define a transaction manager too.` } : fix,
      };
    }
  }
}

function ignored(event: EventOf<'instantiated'>, marks: Mark[]): Problem {
  const names = [...new Set(marks.map(({ use }) => `@${simpleName(use.type)}`))];
  const [verb, pronoun] = names.length > 1 ? ['are', 'them'] : ['is', 'it'];
  return {
    ...at(event),
    severity: 'warning',
    code: 'annotation-ignored',
    subject: names[0],
    message: `${new Intl.ListFormat('en-GB').format(names)} in ${simpleName(event.className)} ${verb} ignored: nothing in this container processes ${pronoun}.`,
    source: marks[0].use.source ?? event.source,
    related: marks.slice(0, MAX_RELATED).map(({ use, element, feature }) => ({
      message: `@${simpleName(use.type)} on ${simpleName(element.name)} is not read, so ${feature.loss}.`,
      source: use.source,
    })),
  };
}

function marksOf({ classes }: Facts, className: string): Mark[] {
  const marks: Mark[] = [];
  function readFrom(element: ElementDescriptor): void {
    for (const use of element.annotations ?? []) {
      const feature = FEATURES.get(standardName(use) ?? '');
      if (feature) marks.push({ use, element, feature });
    }
  }
  for (const type of classes.hierarchyOf(className)) {
    readFrom(type);
    for (const members of [type.constructors, type.fields, type.methods]) members?.forEach(readFrom);
  }
  return marks;
}

/** The definition may ask for just what the annotation would. */
function isDoneAnyway(facts: Facts, made: EventOf<'instantiated'>, { use, element: { name } }: Mark): boolean {
  const names = (attribute: string): boolean =>
    facts.attributeOf(made, attribute)?.text.split(/, |\(/).includes(name) ?? false;
  const events = facts.index.ofBean(beanKey(made.context, made.bean!));
  switch (standardName(use)) {
    case 'PostConstruct':
      return names('init-method') || name === 'afterPropertiesSet';
    case 'PreDestroy':
      return events.some((each) => each.type === 'disposable' && each.callbacks.includes(`${name}()`));
    // Spring Retry, a library, has an annotation of the same name.
    case 'Retryable':
      return !use.type.includes('.resilience.');
    case 'Lookup':
      return names('lookup-method');
    case 'Transactional':
      return events.some((each) => each.type === 'proxy' && /Transaction/.test(JSON.stringify(each.methods)));
  }
  const property = name.replace(/^set(?=[A-Z])/, '').toLowerCase();
  return events.some(
    (each) =>
      each.type === 'injected' &&
      (name === 'constructor' ? each.instance === undefined : each.label.toLowerCase() === property),
  );
}
