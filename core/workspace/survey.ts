// A boot in which no code of the workspace runs and no failure is final.
import type { BeanFactoryPostProcessor } from '../beans/index.ts';
import { classOf, type Diagnosis } from '../lang/index.ts';
import type { ErrorSnapshot, TraceEvent } from '../trace/index.ts';
import { boot } from './boot.ts';
import { diagnose } from './diagnose.ts';
import { Run } from './run.ts';
import type { Workspace } from './types.ts';

/** Its failures are `tolerated` events. The workspace's packs must be loaded, as `withParsedSources` leaves them. */
export function survey(workspace: Workspace): TraceEvent[] {
  const trace: TraceEvent[] = [];
  const run = new Run(workspace, (event) => trace.push(event), false);
  run.visit(() => {
    run.begin();
    run.attempt({ type: 'stage', stage: 'boot' }, () => boot(run, true));
  });
  return trace;
}

/** Spring stops at its first error. This adds to the trace of a failed boot the errors and the wiring that would have come next. */
export function reportFurtherErrors(failed: Run, first: ErrorSnapshot): void {
  const events = surveyBeside(failed);
  const context = failed.factories[0]?.spi.contextId;
  const known = diagnose(first);
  const isRepeat = (other: Diagnosis): boolean =>
    other.code === known.code && other.message === known.message && other.source?.line === known.source?.line;
  for (const { bean, error } of events.filter((event) => event.type === 'tolerated')) {
    const diagnosis = diagnose(error);
    if (!isRepeat(diagnosis)) failed.tracer?.problem('error', diagnosis, { context, bean });
  }
  foreseeWiring(failed, events);
}

/** For a program whose `main` failed. It may have set its context up in any way, so only the wiring is taken. */
export function reportFurtherWiring(failed: Run): void {
  // A start that fails lets go of its singletons.
  const hasFailedToStart = failed.factories.length === 1 && failed.factories[0].getSingletonCount() === 0;
  if (failed.tracer && hasFailedToStart) foreseeWiring(failed, surveyBeside(failed));
}

function surveyBeside(failed: Run): TraceEvent[] {
  // Such a class may register or change any definition, and a survey would miss that and cry wolf.
  if (failed.loader.classes().some((type) => classOf<BeanFactoryPostProcessor>().isAssignableFrom(type))) return [];
  return survey(failed.workspace);
}

/** The survey's choices hold only if it had the same beans to choose from. */
function foreseeWiring({ factories: [factory], tracer }: Run, events: TraceEvent[]): void {
  if (!factory || !tracer) return;
  const surveyed = events.find(({ type }) => type === 'context')?.context;
  const own = events.filter(({ context }) => context === surveyed);
  const defined = own.flatMap((each) =>
    each.type === 'defined' && !each.outer && !each.definition.infrastructure ? each.bean! : [],
  );
  const written = factory.spi.definitions().filter(([, { annotated }]) => annotated?.source);
  const known = new Set(own.flatMap(({ type, bean }) => (type === 'defined' ? bean : [])));
  if (!defined.every((name) => factory.containsBeanDefinition(name)) || !written.every(([name]) => known.has(name)))
    return;
  for (const { bean = '', kind, label, source, targets } of own.filter((event) => event.type === 'injected')) {
    if (!factory.containsBeanDefinition(bean)) continue;
    for (const { bean: target } of targets)
      tracer.emit({ type: 'foreseen', context: factory.spi.contextId, bean, kind, label, target, source });
  }
}
