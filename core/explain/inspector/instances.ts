// The objects that a bean has been: their values, their proxies, and who holds which.
import { groupBy } from '../../lang/groups.ts';
import type { DependencyKind, EventOf, FieldSnapshot, ObjectId, TraceEvent } from '../../trace/events.ts';
import { creationAround, type BeanGraph } from '../graph/index.ts';
import { lastAtOrBefore } from '../timeline/timeline.ts';
import { beanKey, type BeanKey, type TraceIndex } from '../trace-index.ts';
import { eventsOf } from './events-of.ts';

/** Every `id` here is that of the event from which it is so. */
export interface Holder {
  id: number;
  bean: BeanKey;
  /** `shop#1` */
  label: string;
  point: string;
  kind: DependencyKind;
  isEarly: boolean;
}

/** The instance itself, or something that stands before it. */
export interface Face {
  id: number;
  object?: ObjectId;
  role: 'target' | 'proxy' | 'wrapper';
  holders: Holder[];
}

export interface Instance {
  id: number;
  /** A bean that is a string or a number has none. */
  object?: ObjectId;
  /** `cart#2` */
  label: string;
  className: string;
  /** A FactoryBean made it. */
  isProduct: boolean;
  /** Its code does not run here, so its fields say nothing. */
  isHollow: boolean;
  /** Innermost first. */
  faces: Face[];
  /** The span in which it was made. */
  creation?: TraceEvent;
  destroyedAt?: number;
  /** What happened to it and to its faces, in order. */
  events: TraceEvent[];
}

const NOT_HELD: ReadonlySet<DependencyKind> = new Set(['depends-on', 'factory', 'expression', 'parent']);

export function instancesOf(graph: BeanGraph, key: BeanKey): Instance[] {
  const { index } = graph;
  const instances = eventsOf(index, key, 'instantiated').map((event) => instanceOf(index, event));
  const byObject = new Map(instances.map((instance) => [instance.object, instance]));
  const faces = new Map(instances.map(({ object, faces: [target] }) => [object, target]));
  for (const event of index.ofBean(key)) {
    if ((event.type === 'proxy' || event.type === 'replaced') && !faces.has(event.instance)) {
      const behind = byObject.get(event.type === 'proxy' ? event.target : event.previous);
      const role = event.type === 'proxy' ? 'proxy' : 'wrapper';
      const face: Face = { id: event.id, object: event.instance, role, holders: [] };
      if (behind?.object === undefined) continue;
      behind.faces.push(face);
      faces.set(face.object, face);
      byObject.set(face.object, behind);
    }
    const instance = event.instance === undefined ? undefined : byObject.get(event.instance);
    instance?.events.push(event);
    if (instance && event.type === 'destroy') instance.destroyedAt = event.id;
  }
  for (const holder of new Set(graph.edgesTo(key).map(({ from }) => from))) {
    for (const event of eventsOf(index, holder, 'injected')) {
      for (const { bean, context, instance, early = false } of NOT_HELD.has(event.kind) ? [] : event.targets) {
        if (beanKey(context, bean) !== key) continue;
        const { id, kind, label: point } = event;
        faces
          .get(instance)
          ?.holders.push({ id, bean: holder, label: holderLabel(index, event), point, kind, isEarly: early });
      }
    }
  }
  for (const { holders } of faces.values()) holders.sort((a, b) => a.id - b.id);
  return instances;
}

function instanceOf(index: TraceIndex, event: EventOf<'instantiated'>): Instance {
  const { id, instance: object, bean = '', className, how } = event;
  return {
    id,
    object,
    label: (object === undefined ? undefined : index.identityOf(object)?.label) ?? bean,
    className,
    isProduct: how === 'factory-bean',
    isHollow: event.hollow === true || event.standIn === true,
    faces: [{ id, object, role: 'target', holders: [] }],
    creation: how === 'factory-bean' ? undefined : creationAround(index, event, event.bean),
    events: [],
  };
}

/** What goes into a constructor is given before there is an instance, so that is taken from the end of the creation. */
function holderLabel(index: TraceIndex, event: EventOf<'injected'>): string {
  const object = event.instance ?? index.endOf(creationAround(index, event, event.bean)?.id ?? -1)?.instance;
  const label = object === undefined ? undefined : index.identityOf(object)?.label;
  return label?.replace(/( proxy| wrapper)+$/, '') ?? event.bean!;
}

/** Gives the fields of an instance at any step. Where it shows none, as a stand-in does, they are what it was given. */
export function valuesOf(
  index: TraceIndex,
  { events, creation, isHollow }: Instance,
): (step: number) => FieldSnapshot[] {
  const byType = groupBy(events, ({ type }) => type);
  const states = ((!isHollow && byType.get('state')) || []) as EventOf<'state'>[];
  const isArgument = (event: TraceEvent): boolean => event.type === 'injected' && event.kind === 'constructor';
  const constructorArguments = creation ? index.childrenOf(creation.id).filter(isArgument) : [];
  const given = ([...constructorArguments, ...(byType.get('injected') ?? [])] as EventOf<'injected'>[]).filter(
    ({ kind }) => !NOT_HELD.has(kind) && kind !== 'lookup',
  );
  return (step) => {
    // The fields are recorded just after the step that changed them.
    let until = step;
    while (index.events[until + 1]?.type === 'state') until++;
    const state = states[lastAtOrBefore(states, until)] as EventOf<'state'> | undefined;
    const values = new Map(state?.fields.map(({ name, value }) => [name, value]));
    const isNews = ({ id }: TraceEvent): boolean => id <= step && (!state?.fields.length || id > state.id);
    for (const { label, value } of given.filter(isNews)) values.set(label, value);
    return [...values].map(([name, value]) => ({ name, value }));
  };
}
