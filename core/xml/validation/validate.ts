// What a schema does for Spring. A slip is reported, and then read as what was meant, so that it causes no other error.
import { didYouMean, nearestName } from '../../lang/nearest-name.ts';
import type { XmlElement } from '../syntax/element.ts';
import type { Findings } from '../syntax/findings.ts';
import { childrenOf, hasVocabulary, ruleOf, VOCABULARY, type ElementRule } from '../vocabulary/index.ts';
import { checkAttributes } from './attributes.ts';
import { kept } from './kept.ts';
import { RemovedForms } from './removed-forms.ts';

const HOLD_ONE_VALUE = new Set(['property', 'constructor-arg', 'key', 'entry']);
const NOT_VALUES = new Set(['description', 'meta', 'key']);

export function valuesIn(element: XmlElement): readonly XmlElement[] {
  return kept(element.children, isValue);
}

function isValue({ namespace, name }: XmlElement): boolean {
  return namespace !== 'beans' || !NOT_VALUES.has(name);
}

export function validate(root: XmlElement, checksIds: boolean, findings: Findings): void {
  const removed = new RemovedForms();

  /** Says whether the element can be read. */
  function check(element: XmlElement): boolean {
    const rule = ruleOf(element.namespace, element.name);
    const isComplete = !rule || checkAttributes(element, rule, findings, removed);
    if (rule && !rule.holdsText && element.text.trim() !== '') reportText(element, rule, findings);
    if (element.children.length > 0) checkChildren(element, rule);
    return isComplete;
  }

  function checkChildren(element: XmlElement, rule: ElementRule | undefined): void {
    element.children = kept(element.children, (child) => admits(element, rule, child, findings));
    if (element.namespace === 'beans') checkArrangement(element, findings);
    element.children = kept(element.children, check);
  }

  if (hasVocabulary(root.namespace) && !ruleOf(root.namespace, root.name)) mend(root, ['beans:beans'], findings);
  check(root);
  if (checksIds) checkIds(root, findings);
  findings.notes.push(...removed.notes());
}

const allowedChildren = new Map<ElementRule, Set<string>>();

function admits(parent: XmlElement, rule: ElementRule | undefined, child: XmlElement, findings: Findings): boolean {
  if (child.namespace === parent.namespace && rule?.children.includes(child.name)) return true;
  const key = `${child.namespace}:${child.name}`;
  if (!rule) {
    const isKnown = !hasVocabulary(child.namespace) || ruleOf(child.namespace, child.name) !== undefined;
    return isKnown || mend(child, childrenOf('beans', 'property'), findings);
  }
  let allowed = allowedChildren.get(rule);
  if (!allowed) allowedChildren.set(rule, (allowed = new Set(childrenOf(parent.namespace, parent.name))));
  if (allowed.has(key) || (rule.extensible && !hasVocabulary(child.namespace))) return true;
  if (hasVocabulary(child.namespace) && !ruleOf(child.namespace, child.name))
    return mend(child, [...allowed], findings);
  const homes = findings.isFull ? [] : homesOf(key);
  findings.error({
    code: 'misplaced-element',
    message: `<${child.tag}> is not allowed directly inside <${parent.tag || 'beans'}>.`,
    source: child.tagSource,
    fix: { title: homes.length > 0 ? `Put it in ${homes.slice(0, 3).join(' or ')}.` : 'Move it out.' },
  });
  return false;
}

function homesOf(key: string): string[] {
  return Object.entries(VOCABULARY).flatMap(([namespace, rules]) =>
    Object.keys(rules)
      .filter((name) => childrenOf(namespace, name).includes(key))
      .map((name) => `<${usualTag(`${namespace}:${name}`)}>`),
  );
}

/** Reports an unknown element, and says whether it could be read as one of those that are allowed. */
function mend(element: XmlElement, allowed: string[], findings: Findings): boolean {
  const { namespace, name, tag, prefix } = element;
  const siblings = allowed
    .filter((key) => key.startsWith(`${namespace}:`))
    .map((key) => key.slice(namespace.length + 1));
  const elsewhere = allowed.find((key) => key.endsWith(`:${name}`));
  const nearest = elsewhere ? undefined : nearestName(name, siblings);
  const meant = elsewhere ? usualTag(elsewhere) : nearest && (prefix ? `${prefix}:${nearest}` : nearest);
  const choices = siblings.length > 0 ? `Use one of ${siblings.join(', ')}.` : 'Remove it.';
  findings.error({
    code: 'unknown-element',
    message: `There is no element <${tag}>.`,
    subject: tag,
    source: element.tagSource,
    fix: meant ? { ...didYouMean(meant), edits: element.renamedTo(meant) } : { title: choices },
  });
  if (elsewhere) element.namespace = elsewhere.slice(0, elsewhere.indexOf(':'));
  if (nearest) element.name = nearest;
  return meant !== undefined;
}

function usualTag(key: string): string {
  return key.replace(/^beans:/, '');
}

function reportText(element: XmlElement, rule: ElementRule, findings: Findings): void {
  const text = element.text.trim();
  const gaps = [
    element.contentStart,
    ...element.children.flatMap(({ start, end }) => [start, end]),
    element.contentEnd,
  ];
  let source = element.tagSource;
  for (let gap = gaps.length - 2; gap >= 0; gap -= 2) {
    const written = element.document.text.slice(gaps[gap], gaps[gap + 1]);
    const at = written
      .replace(/<!--[^]*?-->|<\?[^]*?\?>|<!DOCTYPE[^>]*>/g, (other) => ' '.repeat(other.length))
      .search(/\S/);
    if (at >= 0) source = element.document.trimmedRange(gaps[gap] + at, gaps[gap + 1]);
  }
  findings.error({
    code: 'unexpected-text',
    message: `<${element.tag || 'beans'}> cannot hold text, and it has "${text.replace(/\s+/g, ' ').slice(0, 40)}".`,
    source,
    fix: {
      title: rule.children.includes('beans:value')
        ? 'Put it in a <value> element.'
        : 'Remove it, or make it a comment.',
    },
  });
}

function checkArrangement(element: XmlElement, findings: Findings): void {
  const { name, children } = element;
  const second = children.length > 1 && HOLD_ONE_VALUE.has(name) ? valuesIn(element)[1] : undefined;
  if (second) {
    findings.error({
      code: 'misplaced-element',
      message: `<${element.tag}> takes one value, and this is a second.`,
      source: second.tagSource,
      fix: { title: 'Put them in a <list>.' },
    });
  }
  const nested =
    name === 'beans' && element.tag !== '' ? children.findIndex((child) => child.is('beans', 'beans')) : -1;
  const late = nested < 0 ? undefined : children.slice(nested).find((child) => !child.is('beans', 'beans'));
  if (late) {
    findings.forgive(`<${late.tag}> comes after a nested <beans>`, late.tagSource, {
      title: 'Move each nested <beans> to the end.',
    });
  }
}

function checkIds(root: XmlElement, findings: Findings): void {
  const elements = root.descendants();
  const ids = new Set(elements.flatMap((element) => element.get('id') ?? []));
  for (const element of elements) {
    const local = element.namespace === 'beans' ? element.attribute('local') : undefined;
    if (!local || ids.has(local.value) || findings.isFull) continue;
    const nearest = nearestName(local.value, ids);
    findings.error({
      code: 'missing-local-bean',
      message: `local="${local.value}" must be the id of a bean in this same file, and none has it.`,
      subject: local.value,
      source: element.valueSource(local),
      fix: nearest
        ? { ...didYouMean(nearest), edits: [{ range: element.valueSource(local), text: nearest }] }
        : {
            title: 'Use the attribute bean instead of local.',
            edits: [{ range: element.nameSource(local), text: 'bean' }],
          },
    });
    if (nearest) local.value = nearest;
  }
}
