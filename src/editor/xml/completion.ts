import {
  childrenOf,
  NAMESPACE_URIS,
  ruleOf,
  type AttributeRule,
  type ElementRule,
} from '../../../core/xml/vocabulary/index.ts';
import { holds, type Element, type XmlDocument } from './document.ts';
import { attributeRule } from './mentions.ts';
import type { Project } from './project.ts';
import { valuesFor } from './values.ts';

export interface Completion {
  label: string;
  kind: 'element' | 'attribute' | 'value' | 'bean' | 'class' | 'property' | 'method' | 'file' | 'package';
  /** In Monaco's snippet syntax. Without it, the label is inserted. */
  snippet?: string;
  detail?: string;
  help?: string;
  /** It leaves the cursor where there is more to suggest. */
  continues?: boolean;
  /** The `xmlns` that the root still lacks. */
  declaration?: { offset: number; text: string };
}

interface Completions {
  from: number;
  to: number;
  items: Completion[];
}

/** What people nearly always write, though it is not required. */
const USUAL_ATTRIBUTES: Record<string, string[]> = {
  'beans:bean': ['id', 'class'],
  'beans:ref': ['bean'],
  'aop:aspect': ['ref'],
  'beans:lookup-method': ['name', 'bean'],
};

export function completionsAt(project: Project, document: XmlDocument, offset: number): Completions {
  const { text } = document;
  const { element, within } = document.placeAt(offset);
  const around = (letter: RegExp, items: Completion[]): Completions => {
    let [from, to] = [offset, offset];
    while (from > 0 && letter.test(text[from - 1])) from--;
    while (to < text.length && letter.test(text[to])) to++;
    return { from, to, items };
  };
  const word = around(/[\w:.-]/, []);
  if (within === 'other' || !document.isSpring) return word;

  const attribute = element?.attributes.find(({ value }) => value && holds(value, offset));
  if (element && attribute) return around(/[^\s,;"'<>]/, valuesFor(project, document, element, attribute.name.text));
  if (text.endsWith('</', word.from)) {
    const open = document.placeAt(word.from - 2).element?.tag.text;
    return {
      ...word,
      items: open ? [{ label: open, kind: 'element', snippet: text[word.to] === '>' ? undefined : `${open}>` }] : [],
    };
  }
  if (text[word.from - 1] === '<') {
    const parent = document.placeAt(word.from - 1).element;
    const rest = /[^\r\n]*/y;
    rest.lastIndex = word.to;
    const after = rest.exec(text)![0];
    // The editor closes `<` by itself, and a whole element takes that `>` over.
    const isNew = /^>?\s*(<|$)/.test(after) && word.to === offset;
    const items = elementsIn(parent).map((item) => (isNew ? item : { ...item, snippet: undefined, continues: false }));
    return { from: word.from, to: word.to + Number(isNew && after.startsWith('>')), items };
  }
  if (element && within === 'tag' && /\s/.test(text[word.from - 1]))
    return { ...word, items: attributesOf(project, element, offset, text[word.to] === '=') };
  return word;
}

function elementsIn(parent: Element | undefined): Completion[] {
  if (!parent)
    return [{ label: 'beans', kind: 'element', snippet: `beans xmlns="${NAMESPACE_URIS.beans}">\n\t$0\n</beans>` }];
  return childrenOf(parent.namespace, parent.name).flatMap((key): Completion[] => {
    const [namespace, name] = key.split(':');
    const rule = ruleOf(namespace, name);
    if (!rule) return [];
    const { prefix, declaration } = prefixFor(parent, namespace);
    const label = prefix + name;
    const names =
      USUAL_ATTRIBUTES[key] ?? Object.keys(rule.attributes).filter((each) => rule.attributes[each].required);
    const attributes = names.map((each, at) => ` ${each}="$${at + 1}"`).join('');
    const continues = names.length > 0 && hasChoices(rule.attributes[names[0]]);
    return [
      {
        label,
        kind: 'element',
        help: rule.help,
        snippet: label + attributes + endingOf(key, label, rule),
        continues,
        declaration,
      },
    ];
  });
}

function endingOf(key: string, tag: string, { holdsText, children }: ElementRule): string {
  if (holdsText) return `>$0</${tag}>`;
  const isUsuallyEmpty =
    children.length === 0 ||
    /:(bean|property|constructor-arg|entry|qualifier|component-scan|aspectj-autoproxy)$/.test(key);
  return isUsuallyEmpty ? '$0/>' : `>\n\t$0\n</${tag}>`;
}

function attributesOf(project: Project, element: Element, offset: number, hasValue: boolean): Completion[] {
  const item = (label: string, more: Partial<Completion> = {}): Completion => {
    const rule = attributeRule(element, label);
    const snippet = hasValue ? undefined : `${label.replaceAll('$', '\\$')}="$0"`;
    return { label, kind: 'attribute', help: rule?.help, snippet, continues: !hasValue && hasChoices(rule), ...more };
  };
  const items = Object.entries(element.rule?.attributes ?? {}).flatMap(([name, { removed, required }]) =>
    removed ? [] : item(name, { detail: required && 'required' }),
  );
  if (element.is('beans', 'bean')) {
    const members = { p: project.membersFor(element, 'p', 'property'), c: project.constructorParametersFor(element) };
    for (const [namespace, list] of Object.entries(members)) {
      const { prefix, declaration } = prefixFor(element, namespace);
      for (const { name, detail } of list)
        items.push(...['', '-ref'].map((end) => item(prefix + name + end, { kind: 'property', detail, declaration })));
    }
  }
  if (!element.parent) {
    for (const prefix of ['aop', 'context', 'util', 'tx', 'p', 'c'])
      items.push(item(`xmlns:${prefix}`, hasValue ? {} : { snippet: `xmlns:${prefix}="${NAMESPACE_URIS[prefix]}"` }));
  }
  const given = new Set(element.attributes.filter(({ name }) => !holds(name, offset)).map(({ name }) => name.text));
  return items.filter(({ label }) => !given.has(label));
}

/** The prefix with its colon, and how to declare it if the file has not. */
function prefixFor(element: Element, namespace: string): Pick<Completion, 'declaration'> & { prefix: string } {
  if (element.namespaceFor('') === namespace) return { prefix: '' };
  const declared = element.declarations().find(([, other]) => other === namespace);
  if (declared) return { prefix: `${declared[0]}:` };
  const root = element.lineage().at(-1)!;
  const last = root.attributes.findLast(({ name }) => name.text.startsWith('xmlns'))?.value;
  const text = `\n       xmlns:${namespace}="${NAMESPACE_URIS[namespace]}"`;
  return { prefix: `${namespace}:`, declaration: { offset: last ? last.to + 1 : root.tag.to, text } };
}

function hasChoices(rule: AttributeRule | undefined): boolean {
  return Boolean(rule?.values ?? (rule?.refersTo && rule.refersTo !== 'pointcut'));
}
