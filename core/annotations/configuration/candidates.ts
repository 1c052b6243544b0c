// Which classes are read as configuration.
import type { Class, Method } from '../../lang/index.ts';
import { ConfigurationPhase } from '../definitions/conditions.ts';
import { findMerged, mergedAnnotations } from '../metadata/merged.ts';
import { Bean } from './annotations.ts';

/** By name, because the scan that `@ComponentScan` starts asks this too. */
const INDICATORS = new Set([
  'org.springframework.stereotype.Component',
  'org.springframework.context.annotation.ComponentScan',
  'org.springframework.context.annotation.Import',
  'org.springframework.context.annotation.ImportResource',
]);

export function isConfigurationCandidate(type: Class): boolean {
  if (type.isInterface()) return false;
  return mergedAnnotations(type).some((each) => INDICATORS.has(each.type.getName())) || beanMethodsOf(type).length > 0;
}

/** The phase in which the conditions of a class are first asked. */
export function phaseFor(type: Class): ConfigurationPhase {
  return isConfigurationCandidate(type) ? ConfigurationPhase.PARSE_CONFIGURATION : ConfigurationPhase.REGISTER_BEAN;
}

/** Those that the class itself declares, in order. TypeScript's overload signatures are one method. */
export function beanMethodsOf(type: Class): Method[] {
  if (!type.hasAnnotatedMembers()) return [];
  const methods = type.getDeclaredMethods().filter((method) => findMerged(method, Bean));
  if (type.descriptor.origin === 'java') return methods;
  return methods.filter((method, index) => method.getName() !== methods[index - 1]?.getName());
}

/** The bean's name, then its aliases. */
export function beanNamesOf(method: Method): string[] {
  const names = findMerged(method, Bean)?.attributes.name ?? [];
  return names.length > 0 ? names : [method.getName()];
}
