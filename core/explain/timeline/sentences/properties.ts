// What is said of properties and conditions.
import type { PropertyEvent } from '../../../trace/events.ts';
import { aside, clip, code, listOf, say, simpleName } from '../sentence.ts';
import type { Tellers } from './tellers.ts';

const VERDICTS = {
  matched: 'meets',
  failed: 'does not meet',
  assumed: 'is assumed to meet',
  unasked: 'is not checked against',
};

export const propertySentences: Tellers<PropertyEvent['type']> = {
  'property-sources': ({ sources }) =>
    say`Properties are searched for in ${listOf(sources.filter(({ inactive }) => !inactive).map(({ name }) => code(name)))}.`,

  'property-read': ({ key, value }) =>
    say`${code(key)} is read, and ${value === null ? 'has no value' : say`is ${code(JSON.stringify(clip(value, 80)))}`}.`,

  message: ({ key, locale, bundle }) =>
    say`The message ${code(key)} for the locale ${code(locale)} is found in ${code(bundle)}.`,

  bound(event, wording) {
    const { prefix, keys, unbound } = event;
    const missed =
      unbound.length > 0 &&
      aside`; it does not take ${listOf(
        unbound.map(({ key }) => code(key)),
        3,
      )}`;
    return keys.length > 0
      ? say`${wording.name(event)} is bound from ${listOf(
          keys.map((key) => code(key)),
          3,
        )}${missed}.`
      : say`${wording.name(event)} is given no property under ${code(prefix)}${missed}.`;
  },

  condition: ({ className, method, annotation, verdict, reason }) =>
    say`${code(method ? `${method}()` : simpleName(className))} ${VERDICTS[verdict]} ${code(annotation)}${aside`: ${reason}`}.`,
};
