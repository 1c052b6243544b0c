// What is said while definitions are read: before any bean exists.
import type { DefinitionEvent, DefinitionPart, EventOf } from '../../../trace/events.ts';
import { beanKey } from '../../trace-index.ts';
import { asClause, aside, bean, clip, code, listOf, say, shortName, simpleName, type Sentence } from '../sentence.ts';
import type { Wording } from '../wording.ts';
import type { Tellers } from './tellers.ts';

export const definitionSentences: Tellers<DefinitionEvent['type']> = {
  defined,

  'definition-changed'(event, wording) {
    const changes = changedParts(event, wording).map(
      ({ name, text }) => say`${code(name)} is now ${code(clip(text, 60))}`,
    );
    return say`${code(shortName(event.by).replace(/#0$/, ''))} changes the definition of ${wording.name(event)}${changes.length > 0 && aside`: ${listOf(changes, 3)}`}.`;
  },

  'definition-removed': (event, wording) => say`The definition of ${wording.name(event)} is removed.`,

  'definition-merged'(event, wording) {
    const inherited = event.definition.parts.filter(({ inheritedFrom }) => inheritedFrom);
    if (inherited.length === 0)
      return say`The definition of ${wording.name(event)} is merged with its parent’s${aside`, which adds nothing to it`}.`;
    const parents = [...new Set(inherited.map(({ inheritedFrom }) => inheritedFrom!))];
    const parts = listOf(inherited.map(({ name }) => code(name)));
    return say`${wording.name(event)} inherits ${parts} from ${listOf(parents.map((name) => bean(name, event.context)))}${aside`, as its definition is merged with its parent’s`}.`;
  },

  alias: (event, wording) => say`${code(event.alias)} becomes another name for ${wording.name(event)}.`,

  'left-out'({ bean: name, className, reason }) {
    const what = name ?? (className && simpleName(className));
    return say`${what ? code(what) : 'A definition'} is left out${aside`: ${asClause(reason)}`}.`;
  },

  'passed-over': ({ classNames }) => say`The scan skips ${listOf(classNames.map(simpleName))}.`,

  placeholder({ key, value, from, searched }) {
    const placeholder = code(`\${${key}}`);
    if (value === null)
      return say`${placeholder} has no value${searched.length > 0 && aside`: it is in none of ${listOf(searched.map(code))}`}.`;
    const why =
      from === 'default'
        ? aside`, its default, because no source has that key`
        : aside`, from ${code(from ?? 'a property source')}`;
    return say`${placeholder} becomes ${code(JSON.stringify(clip(value, 80)))}${why}.`;
  },

  expression: (event, wording) =>
    say`The expression ${code(clip(event.text, 80))} gives ${wording.value(event.value)}${event.bean !== undefined && aside`, for ${wording.name(event)}`}.`,
};

function defined(event: EventOf<'defined'>, wording: Wording): Sentence {
  const { className, parent, scope, lazyInit, abstract, origin, parts } = event.definition;
  const name = wording.name(event);
  const attribute = (wanted: string): string | undefined =>
    parts.find(({ kind, name }) => kind === 'attribute' && name === wanted)?.text;
  const [factory, method] = [attribute('factory-bean'), attribute('factory-method')];
  const owner = factory ? bean(factory, event.context) : className && code(simpleName(className));
  const maker = method
    ? say` created by ${code(`${method}()`)}${owner ? say` of ${owner}` : ''}`
    : className !== null && className !== origin && say` of the class ${code(simpleName(className))}`;
  const kind = abstract ? 'an abstract template' : scopeNoun(scope, lazyInit);
  const inherits = parent !== null && say` a child of ${bean(parent, event.context)}`;
  // A child that names no scope may inherit one, which is known only when it is merged.
  const what =
    inherits && scope === 'singleton' && !abstract
      ? say`${inherits}${maker && say`,${maker}`}`
      : say` ${kind}${maker}${inherits && say`, and${inherits}`}`;
  if (origin === 'actuator') return say`The running application reports ${name} as${what}.`;
  if (event.outer !== undefined)
    return say`${name} is defined inside ${bean(event.outer, event.context)}${aside`: an inner bean, which no other bean can refer to`}.`;
  if (event.overrides) {
    const { source } = event.overrides;
    return say`${name} is defined again, as${what}${aside`, and this replaces the earlier definition${source && say` at ${code(`${source.file}:${source.line}`)}`}`}.`;
  }
  return say`${name} is defined as${what}${origin !== 'bean' && aside`, by ${origin === 'code' ? 'code' : code(origin)}`}.`;
}

function scopeNoun(scope: string, isLazy: boolean): string {
  if (scope === 'singleton') return isLazy ? 'a lazy singleton' : 'a singleton';
  return scope === 'prototype' ? 'a prototype' : `a ${scope}-scoped bean`;
}

function changedParts(event: EventOf<'definition-changed'>, { index }: Wording): DefinitionPart[] {
  const earlier = index
    .ofBean(beanKey(event.context, event.bean ?? ''))
    .findLast((each) => each.id < event.id && (each.type === 'defined' || each.type === 'definition-changed'));
  const before = earlier && 'definition' in earlier ? earlier.definition.parts : [];
  const known = new Set(before.map(({ name, text }) => `${name}=${text}`));
  return event.definition.parts.filter(({ name, text }) => !known.has(`${name}=${text}`));
}
