// Where an annotation is used.
import type { AnnotationUse, ClassDescriptor, ElementDescriptor } from '../../lang/descriptors.ts';
import { addToGroup, groupBy } from '../../lang/groups.ts';
import { simpleName } from '../problems/classes.ts';
import type { Facts } from '../problems/facts.ts';
import { allMarks } from '../problems/marks.ts';
import { counted } from '../timeline/sentence.ts';
import { gone } from './beans.ts';
import { beansByClass, factsOf } from './known.ts';
import { SERVICES } from './methods.ts';
import type { Answer, Evidence, Row, Service } from './model.ts';

interface Usage {
  type: ClassDescriptor;
  /** The member, or nothing for the class itself. */
  member?: string;
  /** As it is written, which may be an annotation that is composed of the one in question. */
  use: AnnotationUse;
}

export function usagesByAnnotation(facts: Facts): Map<string, Usage[]> {
  const usages = new Map<string, Usage[]>();
  for (const type of facts.classes.all) {
    for (const [member, element] of elementsOf(type)) {
      for (const use of element.annotations ?? []) {
        const marks = new Set(allMarks(facts, { name: '', annotations: [use] }).map((each) => each.type));
        for (const mark of marks)
          if (mark === use.type || !mark.startsWith('java.lang.')) addToGroup(usages, mark, { type, member, use });
      }
    }
  }
  return usages;
}

function elementsOf(type: ClassDescriptor): [member: string | undefined, ElementDescriptor][] {
  const { fields = [], constructors = [], methods = [] } = type;
  return [
    [undefined, type],
    ...fields.map((field): [string, ElementDescriptor] => [field.name, field]),
    ...[...constructors, ...methods].flatMap((each): [string, ElementDescriptor][] => [
      [`${each.name}()`, each],
      ...each.parameters.map((parameter): [string, ElementDescriptor] => [
        `${each.name}(${parameter.name})`,
        parameter,
      ]),
    ]),
  ];
}

export function aboutAnnotation({ index }: Evidence, annotation: string): Answer {
  const facts = factsOf(index);
  const name = `@${simpleName(annotation)}`;
  const usages = facts.once(usagesByAnnotation).get(annotation);
  if (!usages) return gone(name);
  const rows = [...groupBy(usages, ({ type }) => type)].map(([type, own]): Row => {
    const [bean] = facts.once(beansByClass).all.get(type.name) ?? [];
    const onClass = own.find(({ member }) => member === undefined);
    return {
      title: simpleName(type.name),
      detail: onClass && written(onClass.use),
      source: onClass?.use.source ?? type.source,
      ...(bean
        ? { bean: bean.key }
        : { tag: { text: 'not a bean', tone: 'neutral' }, question: { ask: 'class', name: type.name } }),
      rows: own.flatMap(({ member, use }) =>
        member ? { title: member, detail: written(use), source: use.source } : [],
      ),
    };
  });
  const strays = rows.filter(({ bean }) => !bean).length;
  const service = (Object.keys(SERVICES) as Service[]).find((each) => SERVICES[each].marks.test(name.slice(1)));
  return {
    title: `Where is ${name} used?`,
    summary: `\`${annotation}\` is used ${counted(usages.length, 'time')} in ${counted(rows.length, 'type')}${strays > 0 ? `, of which ${strays === 1 ? '1 is not a bean' : `${strays} are not beans`}` : ''}.`,
    rows: rows.sort((a, b) => a.title.localeCompare(b.title)),
    related: service && [{ label: 'Where does it take effect?', question: { ask: 'methods', service } }],
  };
}

/** `@Cacheable("menus", key = "#id")` */
function written({ type, attributes }: AnnotationUse): string {
  const textOf = (value: unknown): string => {
    if (Array.isArray(value)) return value.length === 1 ? textOf(value[0]) : `{${value.map(textOf).join(', ')}}`;
    if (typeof value !== 'object' || value === null) return JSON.stringify(value);
    return 'class' in value ? `${simpleName(String(value.class))}.class` : '…';
  };
  const given = Object.entries(attributes).map(([key, value]) => (key === 'value' ? '' : `${key} = `) + textOf(value));
  return `\`@${simpleName(type)}${given.length > 0 ? `(${given.join(', ').replaceAll('`', "'")})` : ''}\``;
}
