// Tells the trace of the components that no scan reached, which is the usual reason for a missing bean.
import type { FactoryParts } from '../../beans/index.ts';
import type { SourceRange } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { Configuration } from '../configuration/annotations.ts';
import { likelyName } from '../definitions/name-generators.ts';
import { isComponent } from '../definitions/stereotypes.ts';
import type { Surroundings } from '../definitions/surroundings.ts';
import { findMerged } from '../metadata/merged.ts';
import { classesIn } from './class-path.ts';

const MAX_NAMED = 5;

const scans = new WeakMap<FactoryParts, Map<string, SourceRange | undefined>>();

export function noteScan(parts: FactoryParts, basePackage: string, source?: SourceRange): void {
  if (tracer) scans.set(parts, (scans.get(parts) ?? new Map()).set(basePackage, source));
}

export function explainUnscanned(around: Surroundings): void {
  if (!tracer) return;
  const { definitions, loader } = around.parts;
  const scanned = [...(scans.get(around.parts) ?? [])];
  const names = scanned.slice(0, MAX_NAMED).map(([name]) => name || 'the root');
  const defined = new Set(
    definitions.names().flatMap((name) => {
      const { className, factoryMethods } = definitions.get(name);
      return [className, factoryMethods?.[0]?.getReturnType().getName()];
    }),
  );
  for (const type of classesIn(loader, '')) {
    if (type.isAbstract() || !isComponent(type) || defined.has(type.getName()) || around.wasLeftOut(type)) continue;
    // A program that lists its configurations may well have others for its other contexts.
    if (scanned.length === 0 && findMerged(type, Configuration)) continue;
    const where = type.getPackageName() ? `the package ${type.getPackageName()}` : 'no package';
    const reason =
      scanned.length === 0
        ? `${type.getSimpleName()} is a component, but nothing registers it and no package is scanned.`
        : `${type.getSimpleName()} is in ${where}, outside what is scanned: ${names.join(', ')}${scanned.length > MAX_NAMED ? ', …' : ''}.`;
    around.leaveOut(likelyName(type), type.getName(), { why: 'scan', reason, source: scanned[0]?.[1] ?? type.source });
  }
}
