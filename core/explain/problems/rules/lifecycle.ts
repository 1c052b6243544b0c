import type { EventOf, Problem, TraceEvent } from '../../../trace/events.ts';
import { beanKey } from '../../trace-index.ts';
import { declaredCallbacks } from '../callbacks.ts';
import { attributeSet } from '../edits/xml.ts';
import { at, type Facts } from '../facts.ts';

export function* lazyNeverCreated(facts: Facts): Generator<Problem> {
  const { index } = facts;
  // A run that was cut short might have asked for it yet.
  const isFinished = ({ id }: TraceEvent): boolean => !!index.endOf(id) && !index.endOf(id)!.error;
  if (!facts.isWhole || !index.ofType('stage').every(isFinished)) return;
  const failed = new Set(index.ofType('phase').flatMap((phase) => (isFinished(phase) ? [] : [phase.context])));
  const created = new Set(index.ofType('create').map(({ context, bean }) => beanKey(context, bean!)));
  for (const event of index.ofType('skipped')) {
    if (event.what !== 'lazy' || failed.has(event.context) || created.has(beanKey(event.context, event.bean!)))
      continue;
    const callbacks = [...declaredCallbacks(facts, event, 'init'), ...declaredCallbacks(facts, event, 'scheduled')];
    if (callbacks.length === 0) continue;
    const element = facts.definitionOf(event)?.source;
    yield {
      ...at(event),
      // Code that does not run here may be what asks for it.
      severity: facts.classes.find(facts.classNameOf(event))?.origin === 'java' && !index.runsJava ? 'info' : 'warning',
      code: 'lazy-never-created',
      subject: event.bean,
      message: `${event.bean} is lazy and nothing asked for it, so ${callbacks.map(({ name }) => name).join(' and ')} never ran.`,
      related: callbacks.map(({ name, source }) => ({
        message: `${name} runs only when the bean is created.`,
        source,
      })),
      fix: {
        title: `If ${event.bean} has work to do at start-up, do not make it lazy.`,
        edits: element && attributeSet(facts.texts.of(element.file), element, ['bean'], 'lazy-init', 'false'),
      },
    };
  }
}

export function* missedPostProcessors(facts: Facts): Generator<Problem> {
  for (const event of facts.index.ofType('skipped')) {
    if (event.what !== 'post-processors') continue;
    const path = facts.pathTo(event)!;
    const first = { context: event.context, bean: path[0] };
    const pulledIn = path.length > 1 && { message: `${path[0]} is created early, and depends on it.`, bean: path[0] };
    yield {
      ...at(event),
      severity: facts.isOwn(event) && !isForAnAdvisor(facts, event) ? 'warning' : 'info',
      code: 'missed-post-processor',
      subject: event.bean,
      message: event.reason,
      path,
      related: [
        ...(pulledIn ? [{ ...pulledIn, source: facts.definitionOf(first)?.source }] : []),
        ...(event.details ?? []).map((processor) => ({ message: `${processor} never sees it.` })),
      ],
      fix: { title: adviceFor(facts, event) },
    };
  }
}

/** An advisor and its advice are early by their nature, and nobody means to advise them. */
function isForAnAdvisor(facts: Facts, event: TraceEvent): boolean {
  const types = [...facts.classes.supertypesOf(facts.classNameOf(event) ?? '')];
  return types.some((name) => /^org\.(springframework\.aop|aopalliance)\./.test(name));
}

function adviceFor({ index }: Facts, event: EventOf<'skipped'>): string {
  const [creation] = index.ancestorsOf(event);
  return creation?.type === 'create' && creation.cause.kind === 'factory'
    ? `Make the method that creates ${creation.cause.bean} static.`
    : `Ask for ${event.bean} only when it is needed, through an ObjectProvider or @Lazy.`;
}
