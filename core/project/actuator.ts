// The JSON of Spring Boot's `/actuator/beans`. It lists definitions and who depends on whom, and says nothing of creation.
import type { SourceRange } from '../lang/source.ts';
import type { ContextId, DefinitionPart, NewEvent } from '../trace/events.ts';
import { REPORT } from './beans-report.ts';

interface ReportedBean {
  name: string;
  type: string | null;
  scope: string;
  resource: string | null;
  aliases: string[];
  dependencies: string[];
}

interface ReportedContext {
  id: string;
  parentId: string | null;
  beans: ReportedBean[];
}

type Fields = Record<string, unknown>;

const GENERATED = /\$\$(SpringCGLIB|EnhancerBySpringCGLIB)\$\$.*$/;
/** A context's own objects are listed by their `toString()`. */
const NO_BEAN = /^[\w.$]+@[\da-f]+$/;

/** `newContext` gives each of the report's contexts its number. */
export function reportEvents(file: string, text: string, newContext: () => ContextId): NewEvent[] {
  const places = placesOfNames(file, text);
  const top: SourceRange = { file, line: 1, column: 1, endLine: 1, endColumn: 2 };
  let contexts: ReportedContext[];
  try {
    contexts = contextsIn(text);
  } catch (error) {
    const message = `The JSON of /actuator/beans is cut off or damaged: ${(error as Error).message}.`;
    const line = text.trimEnd().split('\n').length;
    const problem = {
      severity: 'error',
      code: 'unreadable-file',
      message,
      source: { ...top, line, endLine: line },
      fix: { title: 'Save the whole response again, without editing it.' },
    } as const;
    return [{ type: 'problem', problem }];
  }
  const numbers = new Map(
    contexts
      .toSorted((a, b) => Number(a.parentId !== null) - Number(b.parentId !== null))
      .map(({ id }) => [id, newContext()]),
  );
  const known = new Set(contexts.flatMap(({ beans }) => beans.flatMap(({ name, aliases }) => [name, ...aliases])));
  const message =
    'This is what a running application reported. It says which beans depend on which, but not how or in what order, and nothing can be called.';
  return [
    ...[...numbers].flatMap(([id, context]): NewEvent[] => {
      const { parentId, beans } = contexts.find((each) => each.id === id) as ReportedContext;
      const announced: NewEvent = {
        type: 'context',
        context,
        className: 'ApplicationContext',
        title: id,
        parentContext: numbers.get(parentId ?? ''),
      };
      return [announced, ...beans.flatMap((bean) => beanEvents(bean, context, places.get(bean.name) ?? top, known))];
    }),
    { type: 'problem', problem: { severity: 'info', code: 'assumed', message, source: top } },
  ];
}

export interface PlacedBean extends ReportedBean {
  className: string | null;
  source?: SourceRange;
}

/** The beans of all its contexts by name, or nothing if it cannot be read. */
export function reportedBeans(file: string, text: string): Map<string, PlacedBean> | undefined {
  const places = placesOfNames(file, text);
  const placed = (bean: ReportedBean): PlacedBean => ({
    ...bean,
    className: bean.type?.replace(GENERATED, '') ?? null,
    source: places.get(bean.name),
  });
  try {
    return new Map(contextsIn(text).flatMap(({ beans }) => beans.map((bean) => [bean.name, placed(bean)])));
  } catch {
    return undefined;
  }
}

function contextsIn(text: string): ReportedContext[] {
  return readContexts(JSON.parse(text.slice(text.search(REPORT), text.search(/[\]}][^\]}]*$/) + 1)));
}

function beanEvents(
  bean: ReportedBean,
  context: ContextId,
  source: SourceRange,
  known: ReadonlySet<string>,
): NewEvent[] {
  const { name, type, scope, resource, aliases, dependencies } = bean;
  const className = type?.replace(GENERATED, '') ?? null;
  const attributes = { class: type, scope: scope === 'singleton' ? null : scope, resource };
  const parts = Object.entries(attributes).flatMap(([key, text]): DefinitionPart[] =>
    text ? [{ kind: 'attribute', name: key, text, source }] : [],
  );
  // The report leaves out infrastructure and inner beans, so a name that it does not list is not a missing bean.
  const unlisted = dependencies.filter((each) => !known.has(each) && !NO_BEAN.test(each));
  if (unlisted.length > 0)
    parts.push({ kind: 'attribute', name: 'also depends on', text: unlisted.join(', '), source });
  const references = dependencies
    .filter((each) => known.has(each))
    .map((target) => ({ kind: 'reported', target, source }) as const);
  const infrastructure = isFromSpring(bean);
  const definition = {
    className,
    parent: null,
    scope,
    lazyInit: false,
    abstract: false,
    origin: 'actuator',
    infrastructure,
    parts,
    references,
  };
  return [
    { type: 'defined', context, bean: name, source, definition },
    ...aliases.map((alias): NewEvent => ({ type: 'alias', context, bean: name, source, alias })),
  ];
}

/** Auto-configuration makes hundreds of beans, and the application's own should be seen first. */
function isFromSpring({ name, type, resource }: ReportedBean): boolean {
  const ownPackage = /org[./]springframework[./](?!samples)/;
  return resource && resource !== 'null' ? ownPackage.test(resource) : ownPackage.test(`${type} ${name}`);
}

/** Boot 2 and later key contexts and beans by name. Boot 1 lists them. */
function readContexts(report: unknown): ReportedContext[] {
  const contexts = Array.isArray(report) ? report : fields(report).contexts;
  return named(contexts, 'context').map(([id, context]) => ({
    id,
    parentId: text(context.parentId ?? context.parent),
    beans: named(context.beans, 'bean').map(([name, bean]) => ({
      name,
      type: text(bean.type),
      scope: text(bean.scope) ?? 'singleton',
      resource: text(bean.resource),
      aliases: texts(bean.aliases),
      dependencies: texts(bean.dependencies),
    })),
  }));
}

function named(collection: unknown, nameField: string): [string, Fields][] {
  if (Array.isArray(collection)) return collection.map((each) => [text(fields(each)[nameField]) ?? '', fields(each)]);
  return Object.entries(fields(collection)).map(([name, each]) => [name, fields(each)]);
}

function fields(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? (value as Fields) : {};
}

function text(value: unknown): string | null {
  return typeof value === 'string' && value !== '' ? value : null;
}

function texts(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((each) => typeof each === 'string') : [];
}

/** Where each bean's name is written, found in one pass. */
function placesOfNames(file: string, json: string): Map<string, SourceRange> {
  const places = new Map<string, SourceRange>();
  json.split('\n').forEach((content, index) => {
    for (const match of content.matchAll(/"([^"\\]+)"\s*:\s*\{|"bean"\s*:\s*"([^"\\]+)"/g)) {
      const line = index + 1;
      places.set(match[1] ?? match[2], {
        file,
        line,
        column: match.index + 1,
        endLine: line,
        endColumn: match.index + match[0].length + 1,
      });
    }
  });
  return places;
}
