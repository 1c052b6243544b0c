import { describePlace, type SourceRange } from '../../../lang/source.ts';
import type { EventOf, Problem } from '../../../trace/events.ts';
import { beanKey, type BeanKey } from '../../trace-index.ts';
import { isXml } from '../edits/xml.ts';
import { at, warning, type Facts } from '../facts.ts';
import { machineryOf } from '../machinery.ts';

export function* overriddenBeans(facts: Facts): Generator<Problem> {
  const latest = new Map<BeanKey, EventOf<'defined'>>();
  for (const event of facts.index.ofType('defined')) {
    const key = beanKey(event.context, event.bean!);
    const previous = latest.get(key);
    latest.set(key, event);
    if (!event.overrides || event.definition.infrastructure || previous?.definition.infrastructure) continue;
    // Under conditions that did not run, only one of the two may be real.
    if (event.definition.assumed && previous?.definition.assumed) continue;
    const lost = event.overrides.source;
    // A file that is imported twice, or a definition that is wrapped in a scoped proxy, replaces itself.
    if (lost && event.source && isSamePlace(lost, event.source)) continue;
    yield {
      ...overriding(event.bean!, event.source, lost),
      ...at(event),
      // Within one file it takes a nested <beans>, which is how a profile is meant to replace a default.
      severity: lost && isXml(lost) && lost.file === event.source?.file ? 'info' : 'warning',
    };
  }
  for (const event of facts.index.ofType('left-out')) {
    const kept = event.why === 'overridden' ? facts.definitionOf(event) : undefined;
    if (!kept) continue;
    // Declaring a scanned class by hand is the usual way to configure it.
    const isSameClass = facts.classNameOf(kept) === event.className;
    yield {
      ...overriding(kept.bean, kept.source, event.source),
      ...at(event),
      message: event.reason,
      severity: isSameClass ? 'info' : 'warning',
    };
  }
}

function overriding(bean: string, kept?: SourceRange, lost?: SourceRange): Omit<Problem, 'severity'> {
  return {
    code: 'bean-overridden',
    subject: bean,
    message: `This definition of ${bean} replaces ${lost ? `the one at ${describePlace(lost)}` : 'an earlier one'}.`,
    related: [
      { message: 'This definition is overridden.', source: lost },
      { message: 'This definition is used.', bean, source: kept },
    ],
    fix: { title: 'If you need both, rename one of them. Otherwise remove the one that is overridden.' },
  };
}

function isSamePlace(a: SourceRange, b: SourceRange): boolean {
  return a.file === b.file && a.line === b.line && a.column === b.column;
}

const CONFIGURERS = /Placeholder|Propert\w*Configurer/i;

/** None, if a source of properties may be missing here. */
function keysNotFound({ index }: Facts): Set<string> {
  const isUnsure = index.ofType('problem').some(({ problem }) => /^(assumed|unseen)/.test(problem.code));
  return new Set(isUnsure ? [] : index.ofType('placeholder').flatMap(({ key, value }) => (value === null ? key : [])));
}

/** With no configurer, a placeholder that is not filled in is plain text, and Spring says nothing. */
export function* unfilledPlaceholders(facts: Facts): Generator<Problem> {
  if (!facts.isWhole) return;
  for (const event of facts.index.ofType('injected')) {
    const { value, source, context, bean, label } = event;
    const key = value.kind === 'text' ? /^\$\{([^{}:]+)[^{}]*\}$/.exec(value.text) : null;
    if (!key || !source || !facts.isOwn(event)) continue;
    if (!isXml(source)) {
      if (!facts.once(machineryOf).has(context, CONFIGURERS) && facts.once(keysNotFound).has(key[1]))
        yield warning(event, `Set ${key[1]}, and load its file with @PropertySource.`, {
          code: 'unresolved-placeholder',
          variant: 'no-value',
          subject: key[1],
          message: `${key[0]} has no value, and with no placeholder configurer that is no error: ${bean} is given the text itself for ${label}.`,
        });
      continue;
    }
    if (facts.once(machineryOf).has(context, CONFIGURERS)) continue;
    yield {
      ...at(event),
      severity: 'warning',
      code: 'unresolved-placeholder',
      subject: key[1],
      message: `${bean} is given the text ${key[0]} for ${label}, because nothing here fills in placeholders.`,
      explanation:
        'Placeholders in XML are filled in by a factory post-processor. Without one at work they are ordinary text, and no property source is searched.',
      fix: facts.once(machineryOf).isBare(context)
        ? { title: 'Use an ApplicationContext, or apply a placeholder configurer to the factory by hand.' }
        : { title: 'Add `<context:property-placeholder location="…"/>`.' },
    };
  }
}
