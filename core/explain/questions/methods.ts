// Which methods are transactional, asynchronous, cached or retried. The proxies tell that, and not the annotations.
import type { AnnotationUse, ClassDescriptor, MethodDescriptor } from '../../lang/descriptors.ts';
import { groupBy } from '../../lang/groups.ts';
import { capitalize } from '../../lang/names.ts';
import type { MethodAdvice, Problem } from '../../trace/events.ts';
import { graphOf, titleOf, type BeanNode } from '../graph/index.ts';
import { proxiesOf, shapeOf } from '../inspector/methods.ts';
import { simpleName } from '../problems/classes.ts';
import type { Facts } from '../problems/facts.ts';
import { markOn } from '../problems/marks.ts';
import { counted, listOf, plainText } from '../timeline/sentence.ts';
import { beanRow, noteOn } from './beans.ts';
import { beansByClass, definedBeans, factsOf } from './known.ts';
import { section, type Answer, type Evidence, type Row, type Service } from './model.ts';

/** The annotations that ask for each, and the classes of the advice that gives it. */
export const SERVICES: Record<Service, { marks: RegExp; advice: RegExp }> = {
  transactional: { marks: /^Transactional$/, advice: /^TransactionInterceptor\b/ },
  asynchronous: { marks: /^Async$/, advice: /^AnnotationAsyncExecutionInterceptor\b/ },
  cached: { marks: /^(Cacheable|CachePut|CacheEvict|Caching)$/, advice: /^CacheInterceptor\b/ },
  retried: { marks: /^Retryable$/, advice: /^Retry\w*Interceptor\b/ },
};

/** With more methods than this, a bean's are folded away at first. */
const MAX_UNFOLDED = 40;

interface Served {
  node: BeanNode;
  method: MethodAdvice;
  detail?: string;
}

export const METHODS = (service?: Service): string =>
  `Which methods are ${service ?? 'transactional, asynchronous or cached'}?`;

export function methodsWith({ index, problems }: Evidence, only?: Service): Answer {
  const facts = factsOf(index);
  const all = Object.keys(SERVICES) as Service[];
  const found = (only ? [only] : all).map((service) => {
    const served = servedBy(facts, service);
    return { service, served, unserved: unservedMarks(facts, problems, service, served) };
  });
  const isFolded = found.reduce((sum, { served }) => sum + served.length, 0) > MAX_UNFOLDED;
  const unserved = found.flatMap((each) => each.unserved);
  const idle = unserved.filter(({ tag }) => tag?.tone === 'warn');
  const counts = found
    .filter(({ service, served }) => served.length > 0 || service !== 'retried' || only)
    .map(
      ({ service, served: { length } }, at) =>
        `${at === 0 ? counted(length, 'method') : length.toLocaleString('en')} ${length === 1 ? 'is' : 'are'} ${service}`,
    );
  return {
    title: METHODS(only),
    summary: `${plainText(listOf(counts))}.${idle.length > 0 ? ` ${counted(idle.length, 'annotation')} ${idle.length === 1 ? 'has' : 'have'} no effect.` : ''}`,
    rows: [
      ...section('Annotated, to no effect', idle, { isFolded: idle.length > MAX_UNFOLDED }),
      ...found.flatMap(({ service, served }) =>
        section(capitalize(service), byBean(served, problems, isFolded), {
          tag: { text: counted(served.length, 'method'), tone: 'advice' },
        }),
      ),
      ...section(
        'Annotated, and not known here',
        unserved.filter((row) => !idle.includes(row)),
      ),
    ],
    related: only && [{ label: METHODS(), question: { ask: 'methods' } }],
  };
}

function servedBy({ index }: Facts, service: Service): Served[] {
  return definedBeans(graphOf(index)).flatMap((node) =>
    proxiesOf(index, node)
      .flatMap(({ methods }) => methods)
      .flatMap((method) => {
        const advice = method.advice.find(({ name }) => SERVICES[service].advice.test(name));
        // An interceptor is asked about every method that its pointcut lets through, and may have nothing to do.
        return advice && !method.unreachable && !advice.detail?.startsWith('no ')
          ? { node, method, detail: advice.detail }
          : [];
      }),
  );
}

function byBean(served: Served[], problems: Evidence['problems'], isFolded: boolean): Row[] {
  const bypasses = groupBy(
    problems.filter(({ code }) => code === 'self-invocation'),
    ({ bean, subject }) => `${bean} ${subject}`,
  );
  const rows = [...groupBy(served, ({ node }) => node)].map(([node, own]) =>
    beanRow(node, {
      detail: `${noteOn(node)} · ${counted(own.length, 'method')}`,
      rows: own.map(({ method: { method }, detail }) => ({
        title: method.signature,
        detail,
        source: method.source,
        tag: bypasses.has(`${node.name} ${method.name}`)
          ? { text: 'not when called on this', tone: 'warn' }
          : undefined,
      })),
    }),
  );
  for (const row of rows) row.isFolded = isFolded && !row.rows!.some(({ tag }) => tag);
  return rows.sort((a, b) => a.title.localeCompare(b.title));
}

/** The annotations on methods and classes for which no proxy has the advice. */
function unservedMarks(facts: Facts, problems: Evidence['problems'], service: Service, served: Served[]): Row[] {
  const servedOf = groupBy(served, ({ node }) => node);
  return facts.classes.all.flatMap((type) => {
    if (type.kind === 'annotation') return [];
    const beans = facts.once(beansByClass).all.get(type.name) ?? [];
    const shapes = new Set(
      beans.flatMap((node) => servedOf.get(node) ?? []).map(({ method }) => shapeOf(method.method.signature)),
    );
    return [undefined, ...(type.methods ?? [])].flatMap((method): Row[] => {
      const use = markOn(facts, method ?? type, SERVICES[service].marks);
      // JPA has a @Cacheable of its own, for entities.
      if (!use || use.type.includes('.persistence.') || (method ? shapes.has(shapeOfMethod(method)) : shapes.size > 0))
        return [];
      const title = simpleName(type.name) + (method ? `.${method.name}()` : '');
      const [isCertain, detail] = whyUnserved(facts, problems, { type, method, use }, beans);
      const lead: Partial<Row> =
        beans.length > 0 ? { bean: beans[0].key } : { question: { ask: 'class', name: type.name } };
      return [
        {
          title,
          detail,
          tag: { text: `@${simpleName(use.type)}`, tone: isCertain ? 'warn' : 'info' },
          source: use.source,
          ...lead,
        },
      ];
    });
  });
}

interface Marked {
  type: ClassDescriptor;
  method?: MethodDescriptor;
  use: AnnotationUse;
}

function whyUnserved(
  facts: Facts,
  problems: Evidence['problems'],
  { type, method, use }: Marked,
  beans: BeanNode[],
): [isCertain: boolean, why: string] {
  const { index } = facts;
  const isAtIt = ({ source }: Problem): boolean =>
    source?.file === use.source?.file && source?.line === use.source?.line;
  const isOfItsKind = ({ code, message, bean }: Problem): boolean =>
    code === 'annotation-ignored' &&
    message.includes(`@${simpleName(use.type)}`) &&
    beans.some(({ name }) => name === bean);
  const told =
    problems.find((each) => each.code.startsWith('annotation-') && isAtIt(each)) ?? problems.find(isOfItsKind);
  // The row has named the annotation and the method already.
  if (told) return [true, capitalize(told.message.replace(/^@.*?: /, ''))];
  if (beans.length === 0) return [facts.isWhole, `No bean is of the type \`${simpleName(type.name)}\`.`];
  const [node] = beans;
  const name = `\`${titleOf(node)}\``;
  const blocked = proxiesOf(index, node)
    .flatMap(({ methods }) => methods)
    .find((each) => each.unreachable && method && shapeOf(each.method.signature) === shapeOfMethod(method));
  if (blocked) return [true, blocked.unreachable!];
  if (facts.classes.find(node.className)?.kind === 'interface')
    return [false, `Code that does not run here creates ${name}, and may give it a proxy.`];
  if (!node.history.some(({ phase }) => phase === 'ready'))
    return [false, `${name} was not created in this run, so it has no proxy yet.`];
  const skipped = index.ofBean(node.key).find((each) => each.type === 'skipped' && each.what === 'post-processors');
  if (skipped?.type === 'skipped') return [true, skipped.reason];
  return [index.runsJava || type.origin !== 'java', `No proxy of ${name} has this advice for it here.`];
}

function shapeOfMethod({ name, parameters }: MethodDescriptor): string {
  return `${name}/${parameters.length}`;
}
