import { builtInAnnotation, type AnnotationType, type Class } from '../../lang/index.ts';
import { aliasFor } from '../metadata/aliases.ts';
import { findMerged } from '../metadata/merged.ts';

type Stereotype = AnnotationType<{ value?: string }>;

/** Makes a class a bean when its package is scanned. The value is the bean's name. */
export const Component: Stereotype = builtInAnnotation('org.springframework.stereotype.Component', { value: '' });

function stereotype(name: string, base: Stereotype = Component): Stereotype {
  return builtInAnnotation(`org.springframework.${name}`, { value: '' }, base, aliasFor('value', 'value', base));
}

/** A `@Component` that holds business logic. */
export const Service: Stereotype = stereotype('stereotype.Service');

/** A `@Component` that stores and finds data. */
export const Repository: Stereotype = stereotype('stereotype.Repository');

/** A `@Component` that answers web requests. */
export const Controller: Stereotype = stereotype('stereotype.Controller');

/** A `@Controller` whose methods return the response itself. */
export const RestController: Stereotype = stereotype('web.bind.annotation.RestController', Controller);

// These are known so that Java sources that use them are scanned. Their value names packages, and not the bean.
for (const name of ['ControllerAdvice', 'RestControllerAdvice']) {
  builtInAnnotation(
    `org.springframework.web.bind.annotation.${name}`,
    { name: '', value: [] },
    Component,
    aliasFor('name', 'value', Component),
  );
}

/** The standard's marker for annotations that choose among beans. */
export const StandardQualifier: AnnotationType = builtInAnnotation('jakarta.inject.Qualifier');

/** The standard's `@Component` on a class, and its `@Qualifier` on an injection point. */
export const Named: Stereotype = builtInAnnotation('jakarta.inject.Named', { value: '' }, StandardQualifier);

/** The standard's default scope. Spring's beans are singletons without it. */
export const Singleton: AnnotationType = builtInAnnotation('jakarta.inject.Singleton');

/** Whether a scan with the default filters is meant to find it. */
export function isComponent(type: Class): boolean {
  return findMerged(type, Component) !== undefined || type.isAnnotationPresent(Named);
}
