// Tells the trace of scans that reach no class and of components that no scan reaches: the usual reasons for a missing bean.
import type { DefaultListableBeanFactory } from '../../beans/index.ts';
import { didYouMean, nearestName, type SourceRange } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { Configuration } from '../configuration/annotations.ts';
import { likelyName } from '../definitions/name-generators.ts';
import { isComponent } from '../definitions/stereotypes.ts';
import type { Surroundings } from '../definitions/surroundings.ts';
import { findMerged } from '../metadata/merged.ts';
import { classesIn } from './class-path.ts';

const MAX_NAMED = 5;

const scans = new WeakMap<DefaultListableBeanFactory, Map<string, SourceRange | undefined>>();

export function noteScan(around: Surroundings, basePackage: string, source?: SourceRange): void {
  if (!tracer) return;
  const { factory } = around;
  const loader = around.getClassLoader();
  const name = around.getEnvironment().resolvePlaceholders(basePackage);
  scans.set(factory, (scans.get(factory) ?? new Map()).set(name, source));
  if (classesIn(loader, name).length > 0) return;
  const components = classesIn(loader, '').filter(isComponent);
  // XML that was opened without its classes has no mistake in it.
  if (loader.standIns && components.length === 0) return;
  const nearest = nearestName(name, [...new Set(components.map((type) => type.getPackageName()))]);
  const fix = nearest
    ? didYouMean(nearest)
    : {
        title: `Its classes belong in the folder ${name.replaceAll('.', '/')}.`,
        inJava: `Begin the files of its classes with package ${name};`,
      };
  const message = `There is no class in the package ${name}, so the scan finds nothing.`;
  const diagnosis = { code: 'empty-scan', subject: name, message, source, fix };
  tracer.problem(nearest ? 'warning' : 'info', diagnosis, { context: factory.spi.contextId });
}

export function explainUnscanned(around: Surroundings): void {
  if (!tracer) return;
  const loader = around.getClassLoader();
  const scanned = [...(scans.get(around.factory) ?? [])];
  const names = scanned.slice(0, MAX_NAMED).map(([name]) => name || 'the root');
  const defined = new Set(
    around.factory.spi
      .definitions()
      .flatMap(([, { className, options }]) => [className, options.factoryMethods?.[0]?.getReturnType().getName()]),
  );
  for (const type of classesIn(loader, '')) {
    if (defined.has(type.getName()) || type.isAbstract() || !isComponent(type) || around.wasLeftOut(type)) continue;
    // A program that lists its configurations may well have others for its other contexts.
    if (scanned.length === 0 && findMerged(type, Configuration)) continue;
    const where = type.getPackageName() ? `the package ${type.getPackageName()}` : 'no package';
    const reason =
      scanned.length === 0
        ? `${type.getSimpleName()} is a component, but nothing registers it and no package is scanned.`
        : `${type.getSimpleName()} is in ${where}, outside what is scanned: ${names.join(', ')}${scanned.length > MAX_NAMED ? ', …' : ''}.`;
    const variant = scanned.length > 0 ? 'outside-scan' : undefined;
    around.leaveOut(likelyName(type), type.getName(), {
      why: 'scan',
      variant,
      reason,
      source: scanned[0]?.[1] ?? type.source,
    });
  }
}
