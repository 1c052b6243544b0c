// Keys that were meant for a `@ConfigurationProperties` bean, and do not reach it.
import { Value } from '../../annotations/index.ts';
import { didYouMean, nearestName, type Class, type Diagnosis, type SourceRange } from '../../lang/index.ts';
import { capitalize, relaxedKey } from '../../lang/names.ts';
import { tracer } from '../../trace/index.ts';
import type { Binding } from './binding.ts';
import { bindingConstructor, propertiesOf } from './data-objects.ts';
import type { Key } from './keys.ts';
import { ConfigurationPropertyName } from './names.ts';

const OF_LIBRARIES = /^(spring|server|logging|management|java|os|user|sun|file)\./;

export interface Bound {
  bean: string;
  type: Class;
  prefix: string;
  source?: SourceRange;
}

/** `unknown` has the keys under the prefix that nothing took. */
export function reportUnbound(binding: Binding, bound: Bound, unknown: Key[]): void {
  const { bean, type, prefix } = bound;
  for (const key of binding.unsettable) {
    const { owner, name } = endOf(key, bound);
    const message = `${key.written} is set, but ${owner.getSimpleName()} has a getter and no setter for ${name}, so the bean cannot be bound.`;
    tracer?.problem('error', { code: 'binding-failed', ...aboutSetter(key, owner, name), message }, { bean });
  }
  if (!prefix || type.hasUnknownMembers()) return;
  const misplaced = binding.used.size === 0 ? underAnotherPrefix(binding, bound) : undefined;
  for (const found of misplaced ? [misplaced] : unknown.map((key) => strayKey(binding, key, bound)))
    if (found) tracer?.problem('warning', { code: 'unbound-property', ...found }, { bean });
}

type Finding = Omit<Diagnosis, 'code'>;

function strayKey(binding: Binding, key: Key, bound: Bound): Finding | undefined {
  const { owner, name, written } = endOf(key, bound);
  if (owner.hasUnknownMembers() || owner.descriptor.origin === 'built-in') return undefined;
  const field = owner.findField(name);
  const names = namesIn(owner);
  if (names.includes(name)) return undefined;
  if (field && (field.isAnnotationPresent(Value) || field.isFinal())) return undefined;
  if (field) {
    const why = field.isStatic() ? 'a static field, which binding leaves alone' : 'a field with no setter';
    const message = `${key.written} is set, but ${owner.getSimpleName()}.${name} is ${why}, so it never gets the value.`;
    return { ...aboutSetter(key, owner, name), message };
  }
  const taken = new Set([...binding.used].map((each) => relaxedKey(each.written).split('.').at(-1)));
  const nearest = nearestName(
    relaxedKey(written),
    names.map(relaxedKey).filter((each) => !taken.has(each)),
  );
  const meant = names.find((each) => relaxedKey(each) === nearest);
  if (!meant || /\d$/.test(written)) return undefined;
  return {
    subject: written,
    message: `${key.written} is set, but ${owner.getSimpleName()} has no property ${written}, and its ${meant} gets no value.`,
    source: key.source.originOf(key.written) ?? bound.source,
    related: [{ message: `The prefix is ${bound.prefix}.`, source: bound.source }],
    fix: didYouMean(meant),
  };
}

/** A key that ends in one of the bean's properties, after a prefix that is longer, shorter or nearly the same. */
function underAnotherPrefix(binding: Binding, { type, prefix, source }: Bound): Finding | undefined {
  const names = new Set(namesIn(type).map(relaxedKey));
  const own = `.${relaxedKey(prefix)}.`;
  for (const { written, source: from } of binding.all.flatMap((keys) =>
    keys.under(ConfigurationPropertyName.adapt('')),
  )) {
    const parts = written.replace(/\[.*/, '').split('.');
    const at = parts.findLastIndex((part) => names.has(relaxedKey(part)));
    if (at < 1 || OF_LIBRARIES.test(written) || !from.originOf(written)) continue;
    const other = parts.slice(0, at).join('.');
    const theirs = `.${relaxedKey(other)}.`;
    if (theirs === own || !(theirs.includes(own) || own.endsWith(theirs) || nearestName(other, [prefix]))) continue;
    return {
      subject: prefix,
      message: `${type.getSimpleName()} gets no value: its prefix is ${prefix}, and the key that is set is ${written}.`,
      source,
      related: [{ message: `${written} is set here.`, source: from.originOf(written) }],
      fix: didYouMean(other),
    };
  }
  return undefined;
}

function namesIn(type: Class): string[] {
  const parameters = bindingConstructor(type)?.getParameters() ?? [];
  return [...propertiesOf(type).map(({ key }) => key), ...parameters.map((each) => each.getName())];
}

/** The class that the last part of a key is meant for, and that part as a field would spell it. */
function endOf(key: Key, { type, prefix }: Bound): { owner: Class; name: string; written: string } {
  const path = key.written
    .replace(/\[.*/, '')
    .split('.')
    .slice(prefix ? prefix.split('.').length : 0);
  let owner = type;
  for (const [at, written] of path.entries()) {
    const fields = owner.hierarchy().flatMap((each) => each.getDeclaredFields());
    const field = fields.find((each) => relaxedKey(each.getName()) === relaxedKey(written));
    const isNested = field && at < path.length - 1 && namesIn(owner).includes(field.getName());
    if (!isNested) return { owner, name: field?.getName() ?? written, written };
    owner = field.getType();
  }
  return { owner, name: key.written, written: key.written };
}

function aboutSetter({ written, source }: Key, owner: Class, name: string): Omit<Finding, 'message'> {
  return {
    subject: written,
    source: owner.findField(name)?.source ?? owner.source,
    related: [{ message: `${written} is set here.`, source: source.originOf(written) }],
    fix: {
      title: `Give ${owner.getSimpleName()} an instance method set${capitalize(name)}, or bind it through its constructor.`,
    },
  };
}
