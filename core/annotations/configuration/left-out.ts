// A configuration class that is left out takes its methods and its imports with it.
import type { Class } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { likelyName } from '../definitions/name-generators.ts';
import type { LeftOut, Surroundings } from '../definitions/surroundings.ts';
import { beanMethodsOf, beanNamesOf } from './candidates.ts';
import { importsOf } from './imports.ts';

export function explainSkipped(around: Surroundings, type: Class, beanName: string, cause: LeftOut): void {
  if (!tracer) return;
  around.leaveOut(beanName, type.getName(), cause);
  const reached = new Set([type]);
  const alongWith = (clause: string): LeftOut => ({
    ...cause,
    reason: `It is ${clause}, which is left out. ${cause.reason}`,
  });
  for (const owner of reached) {
    for (const method of owner.hierarchy().flatMap(beanMethodsOf)) {
      const why = alongWith(`a @Bean method of ${owner.getSimpleName()}`);
      around.leaveOut(beanNamesOf(method)[0], method.getReturnType().getName(), why);
    }
    for (const { type: imported } of importsOf(owner)) {
      const isHelper = [...imported.supertypes()].some((each) => /(ImportSelector|Registrar)$/.test(each.getName()));
      if (reached.has(imported) || isHelper || around.wasLeftOut(imported)) continue;
      reached.add(imported);
      around.leaveOut(
        likelyName(imported, true),
        imported.getName(),
        alongWith(`imported by ${owner.getSimpleName()}`),
      );
    }
  }
}
