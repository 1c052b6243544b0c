// The words in attributes that name something: a bean, a class, a property, a method or a file.
import type { AttributeRule, Referent } from '../../../core/xml/vocabulary/index.ts';
import { holds, type Attribute, type Element, type Word } from './document.ts';

export interface Mention extends Word {
  kind: Exclude<Referent, 'beans'>;
  element: Element;
  attribute: string;
  /** It gives a bean this name. */
  declares?: true;
}

/** `p:fullName-ref` as its parts. Nothing for any attribute outside the p and c namespaces. */
export function shortcutOf(
  element: Element,
  attribute: string,
): { namespace: string; name: string; isRef: boolean } | undefined {
  const [, prefix, name, ref] = /^([^:]+):(.*?)(-ref)?$/.exec(attribute) ?? [];
  const namespace = prefix && element.namespaceFor(prefix);
  if (namespace !== 'p' && namespace !== 'c') return undefined;
  return {
    namespace,
    name: name.replace(/-(\w)/g, (_all, letter: string) => letter.toUpperCase()),
    isRef: Boolean(ref),
  };
}

export function attributeRule(element: Element, attribute: string): AttributeRule | undefined {
  const shortcut = shortcutOf(element, attribute);
  if (shortcut) {
    const what = `the ${shortcut.namespace === 'p' ? 'property' : 'constructor argument'} ${shortcut.name}`;
    return shortcut.isRef ? { help: `Passes a bean as ${what}.`, refersTo: 'bean' } : { help: `Sets ${what}.` };
  }
  const attributes = element.rule?.attributes ?? {};
  return Object.hasOwn(attributes, attribute) ? attributes[attribute] : undefined;
}

export function mentionsIn(element: Element): Mention[] {
  return element.attributes.flatMap((attribute) => mentionsOf(element, attribute));
}

export function mentionAt(element: Element, offset: number): Mention | undefined {
  return mentionsIn(element).find((mention) => holds(mention, offset));
}

function mentionsOf(element: Element, { name, value }: Attribute): Mention[] {
  const common = { element, attribute: name.text };
  const shortcut = shortcutOf(element, name.text);
  const inName: Mention[] =
    shortcut?.namespace === 'p' ? [{ ...name, ...common, kind: 'property', text: shortcut.name }] : [];
  if (!value) return inName;
  if (declaresName(element, name.text))
    return wordsOf(value).map((word) => ({ ...word, ...common, kind: 'bean', declares: true }));
  const refersTo = attributeRule(element, name.text)?.refersTo;
  if (!refersTo) return inName;
  const kind = refersTo === 'beans' ? 'bean' : refersTo;
  // `&name` is the factory of that same bean.
  const words =
    refersTo === 'pointcut' ? [value] : wordsOf(value, refersTo === 'bean' ? /(?<=^\s*(&amp;)?)(?!&)\S+/g : undefined);
  return [...inName, ...words.map((word) => ({ ...word, ...common, kind }))];
}

function declaresName(element: Element, attribute: string): boolean {
  if (attribute === 'id')
    return !element
      .lineage()
      .slice(1)
      .some((above) => above.is('beans', 'bean'));
  if (attribute === 'name') return element.is('beans', 'bean') && element.parent?.name === 'beans';
  return attribute === 'alias' && element.is('beans', 'alias');
}

function wordsOf({ text, from }: Word, pattern: RegExp = /[^\s,;]+/g): Word[] {
  return Array.from(text.matchAll(pattern), ({ 0: word, index }) => ({
    text: word,
    from: from + index,
    to: from + index + word.length,
  }));
}
