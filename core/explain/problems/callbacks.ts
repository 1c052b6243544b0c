import type { SourceRange } from '../../lang/source.ts';
import { sampleOf } from '../../project/annotation-uses.ts';
import type { Subject } from '../../trace/events.ts';
import { annotationOn } from './classes.ts';
import type { Facts } from './facts.ts';

const STYLES = {
  init: { annotation: 'PostConstruct', contract: 'InitializingBean', method: 'afterPropertiesSet' },
  destroy: { annotation: 'PreDestroy', contract: 'DisposableBean', method: 'destroy' },
  scheduled: { annotation: 'Scheduled', contract: '', method: '' },
};

export interface Callback {
  name: string;
  source?: SourceRange;
}

/** The callbacks of a bean that was never made, as far as its definition and the workspace's classes tell. */
export function declaredCallbacks(facts: Facts, bean: Subject, stage: keyof typeof STYLES): Callback[] {
  const { annotation, contract, method } = STYLES[stage];
  const className = facts.classNameOf(bean) ?? facts.returnTypeOf(bean) ?? '';
  const hasContract = facts.classes.supertypesOf(className).has(`org.springframework.beans.factory.${contract}`);
  const named = facts.attributeOf(bean, `${stage}-method`)?.text.split(', ') ?? [];
  const isMarked = facts.classes.hierarchyOf(className).some((type) => annotationOn(sampleOf(type), annotation));
  if (!isMarked && !hasContract && named.length === 0) return [];
  const found = facts.classes
    .methodsOf(className)
    .filter(
      (each) => annotationOn(each, annotation) || named.includes(each.name) || (hasContract && each.name === method),
    );
  return [...new Map(found.toReversed().map(({ name, source }) => [name, { name: `${name}()`, source }])).values()];
}
