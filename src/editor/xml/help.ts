// What hovering tells.
import { describePlace } from '../../../core/lang/source.ts';
import type { Removal } from '../../../core/xml/vocabulary/index.ts';
import { holds, type Word, type XmlDocument } from './document.ts';
import { attributeRule, type Mention } from './mentions.ts';
import { memberOf, mentionUnder } from './navigation.ts';
import type { Project } from './project.ts';

interface Help {
  from: number;
  to: number;
  title: string;
  paragraphs: string[];
}

export function helpAt(project: Project, document: XmlDocument, offset: number): Help | undefined {
  const { element } = document.placeAt(offset);
  if (!element || !document.isSpring) return undefined;
  if (holds(element.tag, offset)) return element.rule && help(element.tag, `<${element.tag.text}>`, element.rule.help);
  const mention = mentionUnder(document, offset);
  const known = mention && describe(project, mention);
  if (known) return known;
  const attribute = element.attributes.find(
    ({ name, value }) => holds(name, offset) || (value && holds(value, offset)),
  );
  const rule = attribute && attributeRule(element, attribute.name.text);
  if (!attribute || !rule) return undefined;
  const { name, value } = attribute;
  const choices = rule.values && `${rule.open ? 'For example' : 'One of'}: ${rule.values.join(', ')}.`;
  const removed = rule.removed ?? Object.entries(rule.removedValues ?? {}).find(([old]) => old === value?.text)?.[1];
  return help(holds(name, offset) ? name : value!, name.text, rule.help, choices, removed && removal(removed));
}

function describe(project: Project, mention: Mention): Help | undefined {
  if (mention.kind === 'bean') {
    const bean = project.beans.get(mention.text)?.[0];
    if (!bean) return undefined;
    const className = project.classOfBean(bean.name)?.name ?? bean.element?.get('class')?.text ?? bean.className;
    const scope = bean.element?.get('scope')?.text;
    const place = bean.source && `Defined at ${describePlace(bean.source)}.`;
    return help(mention, bean.name, [className, scope].filter(Boolean).join(', '), place);
  }
  if (mention.kind === 'class') {
    const type = project.classes.find(mention.text);
    if (!type) return help(mention, mention.text, 'This class is not in the workspace.');
    const properties = project.classes.propertiesOf(type).map(({ name }) => name);
    const place = type.source && `Declared at ${describePlace(type.source)}.`;
    return help(
      mention,
      type.name,
      type.summary,
      properties.length > 0 && `Properties: ${properties.join(', ')}.`,
      place,
    );
  }
  const member = memberOf(project, mention);
  const title = member && member.name + (mention.kind === 'property' ? ': ' : '') + member.detail;
  return title ? help(mention, title, attributeRule(mention.element, mention.attribute)?.help) : undefined;
}

function removal({ version, instead }: Removal): string {
  return `Spring removed this in ${version}. ${instead}`;
}

function help({ from, to }: Word, title: string, ...paragraphs: (string | false | undefined)[]): Help {
  return { from, to, title, paragraphs: paragraphs.filter((each): each is string => Boolean(each)) };
}
