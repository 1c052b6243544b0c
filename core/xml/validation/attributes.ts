import { didYouMean, nearestName } from '../../lang/nearest-name.ts';
import type { Fix, SourceRange } from '../../lang/source.ts';
import type { XmlAttribute, XmlElement } from '../syntax/element.ts';
import type { Findings } from '../syntax/findings.ts';
import { hasVocabulary, type AttributeRule, type ElementRule } from '../vocabulary/index.ts';
import { kept } from './kept.ts';
import type { RemovedForms } from './removed-forms.ts';

const requiredAttributes = new Map<ElementRule, string[]>();

/** Takes out, or mends, each attribute that the rule does not allow. Says whether the required ones are there. */
export function checkAttributes(
  element: XmlElement,
  rule: ElementRule,
  findings: Findings,
  removed: RemovedForms,
): boolean {
  element.attributes = kept(element.attributes, (each) => checkAttribute(element, each, rule, findings, removed));
  let isComplete = true;
  for (const name of requiredBy(rule)) {
    if (element.has(name)) continue;
    isComplete = false;
    findings.error({
      code: 'missing-attribute',
      message: `<${element.tag}> needs the attribute ${name}.`,
      source: element.tagSource,
      fix: { title: `Add ${name}="…". ${rule.attributes[name].help}` },
    });
  }
  return isComplete;
}

function checkAttribute(
  element: XmlElement,
  attribute: XmlAttribute,
  rule: ElementRule,
  findings: Findings,
  removed: RemovedForms,
): boolean {
  if (attribute.namespace !== null) return checkPrefixed(element, attribute, findings);
  if (!Object.hasOwn(rule.attributes, attribute.name) && !mendName(element, attribute, rule, findings)) return false;
  return checkValue(element, attribute, rule.attributes[attribute.name], findings, removed);
}

function requiredBy(rule: ElementRule): string[] {
  let names = requiredAttributes.get(rule);
  if (!names)
    requiredAttributes.set(
      rule,
      (names = Object.keys(rule.attributes).filter((name) => rule.attributes[name].required)),
    );
  return names;
}

function mendName(element: XmlElement, attribute: XmlAttribute, rule: ElementRule, findings: Findings): boolean {
  if (findings.isFull) return false;
  const free = Object.keys(rule.attributes).filter((name) => !rule.attributes[name].removed && !element.has(name));
  const nearest = nearestName(attribute.name, free) ?? free.find((name) => isShortFor(attribute.name, name));
  const source = element.nameSource(attribute);
  findings.error({
    code: 'unknown-attribute',
    message: `<${element.tag}> has no attribute ${attribute.name}.`,
    subject: attribute.name,
    source,
    fix: replacement(nearest, source, free.length > 0 ? `It can take ${free.join(', ')}.` : 'Remove it.'),
  });
  if (nearest) attribute.name = nearest;
  return nearest !== undefined;
}

/** `lazy` for `lazy-init`, or `className` for `class`. */
function isShortFor(written: string, name: string): boolean {
  return name.startsWith(`${written}-`) || written.toLowerCase().replace('-', '') === `${name}name`;
}

function checkValue(
  element: XmlElement,
  attribute: XmlAttribute,
  rule: AttributeRule,
  findings: Findings,
  removed: RemovedForms,
): boolean {
  if (rule.removed) removed.add(attribute.name, rule.removed, element, attribute);
  if (!rule.values || rule.open) return true;
  const value = (attribute.value = attribute.value.trim());
  if (rule.values.includes(value)) return true;
  if (rule.removedValues && Object.hasOwn(rule.removedValues, value)) {
    removed.add(`${attribute.name}="${value}"`, rule.removedValues[value], element, attribute);
    return true;
  }
  const nearest = nearestName(value, rule.values);
  const source = element.valueSource(attribute);
  const why = value.includes('${') ? ' It is read before placeholders are replaced.' : '';
  findings.error({
    code: 'invalid-attribute-value',
    message: `${attribute.name} cannot be "${value}".${why}`,
    subject: value,
    source,
    fix: replacement(nearest, source, `Use one of ${rule.values.join(', ')}.`),
  });
  if (nearest) attribute.value = nearest;
  return nearest !== undefined;
}

function checkPrefixed(element: XmlElement, attribute: XmlAttribute, findings: Findings): boolean {
  const { namespace, written, name } = attribute;
  const isShortcut = namespace === 'p' || namespace === 'c';
  if (isShortcut ? element.is('beans', 'bean') : !hasVocabulary(namespace!)) return true;
  findings.error({
    code: 'unknown-attribute',
    message: `<${element.tag}> has no attribute ${written}.`,
    subject: written,
    source: element.wholeSource(attribute),
    fix: { title: isShortcut ? 'Move it to a <bean>.' : `Write ${name} with no prefix.` },
  });
  return false;
}

function replacement(nearest: string | undefined, range: SourceRange, otherwise: string): Fix {
  return nearest ? { ...didYouMean(nearest), edits: [{ range, text: nearest }] } : { title: otherwise };
}
