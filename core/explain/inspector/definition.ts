// A bean's definition as the container uses it, and where each part of it came from.
import type { DefinitionPart, EventOf } from '../../trace/events.ts';
import { contains, type BeanGraph, type BeanNode } from '../graph/index.ts';
import { beanKey, type TraceIndex } from '../trace-index.ts';
import { eventsOf } from './events-of.ts';

export interface ExplainedPart extends DefinitionPart {
  /** What the text was, before the post-processor `by` changed it. It is null for a part that was added. */
  changed?: { by: string; from: string | null };
  placeholders: EventOf<'placeholder'>[];
}

interface ExplainedDefinition {
  origin: string;
  parts: ExplainedPart[];
  /** Placeholders that belong to no part, as those of `@Value` do. */
  otherPlaceholders: EventOf<'placeholder'>[];
  /** Earlier definitions of the same name, which this one replaced. */
  overridden: EventOf<'defined'>[];
  /** Definitions of the same name that were never registered. */
  leftOut: EventOf<'left-out'>[];
}

export function explainDefinition(graph: BeanGraph, node: BeanNode): ExplainedDefinition | undefined {
  const { index } = graph;
  if (!node.definition || !node.ownDefinition) return undefined;
  const parent = node.ownDefinition.parts.filter((part) => part.name === 'parent' && part.kind === 'attribute');
  const merged = node.definition.parts.filter((part) => !parent.some((each) => isSamePart(each, part)));
  const parts = [...parent, ...merged].map((part): ExplainedPart => {
    const author = (part.inheritedFrom && graph.find(node.context, part.inheritedFrom)) || node;
    const changed = changeOf(index, author, part);
    return { ...part, changed, placeholders: placeholdersIn(index, author, part, changed?.from ?? part.text) };
  });
  const placed = new Set(parts.flatMap(({ placeholders }) => placeholders.map(({ key }) => key)));
  return {
    origin: node.definition.origin,
    parts,
    otherPlaceholders: onePerKey(eventsOf(index, node.key, 'placeholder')).filter(({ key }) => !placed.has(key)),
    overridden: eventsOf(index, node.key, 'defined').slice(0, -1),
    leftOut: eventsOf(index, node.key, 'left-out'),
  };
}

function isSamePart(a: DefinitionPart, b: DefinitionPart): boolean {
  return a.kind === b.kind && a.name === b.name;
}

function changeOf(index: TraceIndex, { key }: BeanNode, part: DefinitionPart): ExplainedPart['changed'] {
  const defined = eventsOf(index, key, 'defined').at(-1);
  if (!defined) return undefined;
  const textsIn = ({ definition }: EventOf<'defined' | 'definition-changed'>): string[] =>
    definition.parts.filter((each) => isSamePart(each, part)).map(({ text }) => text);
  const written = textsIn(defined);
  const change = eventsOf(index, key, 'definition-changed').find(
    (event) => event.id > defined.id && textsIn(event).join() !== written.join(),
  );
  return change && !written.includes(part.text) ? { by: change.by, from: written[0] ?? null } : undefined;
}

/** An inner bean's placeholders may be reported for the bean that holds it. */
function placeholdersIn(
  index: TraceIndex,
  node: BeanNode,
  part: DefinitionPart,
  text: string,
): EventOf<'placeholder'>[] {
  if (!text.includes('${')) return [];
  const isMentioned = ({ key }: EventOf<'placeholder'>): boolean =>
    text.includes(`\${${key}}`) || text.includes(`\${${key}:`);
  const all = index
    .ofType('placeholder')
    .filter(
      ({ context, bean = '', source }) =>
        beanKey(context, bean) === node.key || (source !== undefined && contains(node.source, source)),
    );
  const isWithin = ({ source }: EventOf<'placeholder'>): boolean =>
    source !== undefined && source.line === part.source?.line && contains(part.source, source);
  const mentioned = all.filter((event) => isMentioned(event) || isWithin(event));
  // A key inside another key, or inside a value, is reported at the same place.
  const places = new Set(mentioned.map(({ source }) => source && JSON.stringify(source)));
  return onePerKey(
    all.filter((event) => mentioned.includes(event) || (event.source && places.has(JSON.stringify(event.source)))),
  );
}

function onePerKey(events: EventOf<'placeholder'>[]): EventOf<'placeholder'>[] {
  return [...new Map(events.map((event) => [event.key, event])).values()];
}
