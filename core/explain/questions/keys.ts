// Where a property's value comes from, and who reads it.
import { relaxedKey } from '../../lang/names.ts';
import type { ContextId } from '../../trace/events.ts';
import { contextTitle, graphOf, titleOf } from '../graph/index.ts';
import type { Facts } from '../problems/facts.ts';
import { contextsWithProperties, propertiesOf, sourceTitle, type Property, type Use } from '../properties/index.ts';
import { clip } from '../timeline/sentence.ts';
import { gone } from './beans.ts';
import { factsOf } from './known.ts';
import { section, type Answer, type Evidence, type Row } from './model.ts';

const MAX_VALUE = 120;

const READERS: Record<Use['by'], string> = {
  placeholder: 'a placeholder',
  binding: 'binding',
  code: 'your code',
  condition: 'a condition',
  spring: 'Spring itself',
};

export function allProperties({ index }: Facts): (Property & { context: ContextId })[] {
  return contextsWithProperties(index).flatMap((context) =>
    propertiesOf(index, context).map((each) => ({ ...each, context })),
  );
}

export function aboutKey({ index }: Evidence, key: string): Answer {
  const graph = graphOf(index);
  const all = factsOf(index)
    .once(allProperties)
    .filter((each) => relaxedKey(each.key) === relaxedKey(key));
  // A child context has its parent's keys too, and mostly reads none of them.
  const read = all.filter(({ uses }) => uses.length > 0);
  const shown = read.length > 0 ? read : all.slice(0, 1);
  if (shown.length === 0) return gone(key);

  function rowsOf({ settings, uses, winner, context }: (typeof all)[number]): Row[] {
    const set = settings.map((setting): Row => ({
      title: sourceTitle(setting.from),
      detail: valueOf(setting.value) + (setting.inactive ? `, but ${setting.inactive}` : ''),
      tag:
        setting === winner
          ? { text: 'wins', tone: 'ok' }
          : { text: setting.inactive ? 'inactive' : 'overridden', tone: 'neutral' },
      source: setting.source,
    }));
    const readers = uses.map(({ by, bean, label, value, source }): Row => {
      const node = bean === undefined ? undefined : graph.find(context, bean);
      const detail = `${label ? `\`${label}\`` : `Through ${READERS[by]}, it`} gets ${value === null ? 'no value' : valueOf(value)}`;
      return { title: node ? titleOf(node) : READERS[by], detail, bean: node?.key, source };
    });
    return [...section('Set in', set), ...section('Read by', readers)];
  }

  const [{ value, verdict }] = shown;
  const inContext = (each: (typeof all)[number]): Row => ({
    title: contextTitle(graph.contexts.get(each.context) ?? { id: each.context, className: '' }),
    detail: each.verdict,
    rows: rowsOf(each),
  });
  return {
    title: `Where does ${key} come from?`,
    summary: `${value === null ? '' : `Its value is ${valueOf(value)}. `}${verdict}`,
    rows: shown.length === 1 ? rowsOf(shown[0]) : shown.map(inContext),
  };
}

function valueOf(value: string): string {
  return value === '' ? 'empty' : `\`${clip(value, MAX_VALUE).replaceAll('`', "'")}\``;
}
