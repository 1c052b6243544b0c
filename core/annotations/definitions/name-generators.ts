import { generateBeanName, type BeanDefinition, type BeanDefinitionRegistry } from '../../beans/index.ts';
import { getClass, IllegalStateException, toClass, type Class } from '../../lang/index.ts';
import { appended, NONE } from '../../lang/lists.ts';
import { decapitalize, unqualified } from '../../lang/names.ts';
import { aliasesOf } from '../metadata/aliases.ts';
import { findAllMerged, findMerged, mergedAnnotations, type Merged } from '../metadata/merged.ts';
import { AnnotatedBeanDefinition } from './annotated-definition.ts';
import { Component, Named } from './stereotypes.ts';

/**
 * Names the beans that are scanned, registered or imported.
 * @java org.springframework.beans.factory.support
 */
export interface BeanNameGenerator {
  generateBeanName(definition: BeanDefinition, registry: BeanDefinitionRegistry): string;
}

/**
 * Names a bean as XML names one that has no id: `com.acme.Bell#0`.
 * @java org.springframework.beans.factory.support
 */
export class DefaultBeanNameGenerator implements BeanNameGenerator {
  static readonly INSTANCE: DefaultBeanNameGenerator = new DefaultBeanNameGenerator();

  generateBeanName(definition: BeanDefinition, registry: BeanDefinitionRegistry): string {
    return generateBeanName(definition, registry);
  }
}

/**
 * Takes the name from the stereotype, or else from the class: `OrderService` is `orderService`, and `URLService` stays.
 * @java org.springframework.context.annotation
 */
export class AnnotationBeanNameGenerator implements BeanNameGenerator {
  static readonly INSTANCE: AnnotationBeanNameGenerator = new AnnotationBeanNameGenerator();

  generateBeanName(definition: BeanDefinition, registry: BeanDefinitionRegistry): string {
    const stated = definition instanceof AnnotatedBeanDefinition && this.determineBeanNameFromAnnotation(definition);
    if (stated) return stated;
    // Java has two methods of this name, and the one that takes the registry calls the other.
    const overrides = getClass(this)
      .methodsNamed('buildDefaultBeanName')
      .filter((method) => method.isWrittenInJava);
    const isShort = overrides.length === 1 && overrides[0].getParameterCount() === 1;
    return isShort ? this.buildDefaultBeanName(definition) : this.buildDefaultBeanName(definition, registry);
  }

  protected determineBeanNameFromAnnotation(definition: AnnotatedBeanDefinition): string | null {
    const { declaringClass } = definition;
    const explicit = statedNames(findAllMerged(declaringClass, toClass(Component)));
    const names =
      explicit.length > 0 ? explicit : statedNames(mergedAnnotations(declaringClass).filter(namesByConvention));
    if (names.length < 2) return names[0] ?? null;
    throw new IllegalStateException(
      `The stereotypes of ${declaringClass.getSimpleName()} give it different names: ${names.join(', ')}.`,
    ).diagnosed({
      code: 'invalid-annotation',
      source: declaringClass.source,
      fix: { title: 'Keep one of the names.' },
    });
  }

  protected buildDefaultBeanName(definition: BeanDefinition, _registry?: BeanDefinitionRegistry): string {
    return defaultBeanName(definition.className ?? '');
  }
}

/**
 * Names a bean by the full name of its class, unless its stereotype has a name.
 * @java org.springframework.context.annotation
 */
export class FullyQualifiedAnnotationBeanNameGenerator extends AnnotationBeanNameGenerator {
  static override readonly INSTANCE: FullyQualifiedAnnotationBeanNameGenerator =
    new FullyQualifiedAnnotationBeanNameGenerator();

  protected override buildDefaultBeanName(definition: BeanDefinition): string {
    return definition.className ?? '';
  }
}

/** The name that a class that is left out would have had. It runs no generator of the user's. */
export function likelyName(type: Class, isImported: boolean = false): string {
  const [stated] = statedNames(
    mergedAnnotations(type).filter((each) => namesByConvention(each) || isComponentAnnotation(each)),
  );
  return stated ?? (isImported ? type.getName() : defaultBeanName(type.getName()));
}

export function defaultBeanName(className: string): string {
  return decapitalize(unqualified(className).replaceAll('$', '.'));
}

function statedNames(stereotypes: Merged[]): string[] {
  let names: string[] = NONE;
  for (const { value } of stereotypes.map(({ attributes }) => attributes))
    if (typeof value === 'string' && value.trim() !== '' && !names.includes(value)) names = appended(names, value);
  return names;
}

function isComponentAnnotation({ type }: Merged): boolean {
  return type === toClass(Component);
}

/** The `value` of a custom stereotype is the name, unless it is an alias of something else. */
function namesByConvention({ type, via }: Merged): boolean {
  if (via || aliasesOf(type).some(({ on }) => on === 'value')) return false;
  return type === toClass(Named) || findMerged(type, Component) !== undefined;
}
