import { builtInAnnotation, type AnnotationType, type AnnotationUse, type ClassLike } from '../../lang/index.ts';
import { CONTEXT_ANNOTATIONS } from '../definitions/annotations.ts';
import { Component } from '../definitions/stereotypes.ts';
import { aliasFor, using } from '../metadata/aliases.ts';

/** A class of `@Bean` methods. A call from one of them to another gives the container's bean. */
export const Configuration: AnnotationType<{
  value?: string;
  proxyBeanMethods?: boolean;
  enforceUniqueMethods?: boolean;
}> = builtInAnnotation(
  `${CONTEXT_ANNOTATIONS}.Configuration`,
  { value: '', proxyBeanMethods: true, enforceUniqueMethods: true },
  Component,
  aliasFor('value', 'value', Component),
);

/** Makes what a method returns a bean, named after the method. Further names are aliases. */
export const Bean: AnnotationType<{
  value?: string[];
  name?: string[];
  autowireCandidate?: boolean;
  defaultCandidate?: boolean;
  initMethod?: string;
  destroyMethod?: string;
}> = builtInAnnotation(
  `${CONTEXT_ANNOTATIONS}.Bean`,
  { value: [], name: [], autowireCandidate: true, defaultCandidate: true, initMethod: '', destroyMethod: '(inferred)' },
  aliasFor('value', 'name'),
);

/** Brings in other classes: configurations, components, selectors and registrars. */
export const Import: AnnotationType<{ value: ClassLike[] }> = builtInAnnotation(`${CONTEXT_ANNOTATIONS}.Import`, {
  value: [],
});

/** For a built-in `@Enable…` annotation: the `@Import` that makes it work. */
export function importing(className: string): AnnotationUse {
  return using(Import, { value: [{ class: className }] });
}

/** Brings in the definitions of XML files. They override `@Bean` methods of the same name. */
export const ImportResource: AnnotationType<{ value?: string[]; locations?: string[] }> = builtInAnnotation(
  `${CONTEXT_ANNOTATIONS}.ImportResource`,
  { value: [], locations: [] },
  aliasFor('value', 'locations'),
);

export interface PropertySourceAttributes {
  value: string[];
  name?: string;
  ignoreResourceNotFound?: boolean;
  encoding?: string;
  factory?: ClassLike;
}

/** Adds properties files to the environment. A later file beats an earlier one, and system properties beat them all. */
export const PropertySource: AnnotationType<PropertySourceAttributes> = builtInAnnotation(
  `${CONTEXT_ANNOTATIONS}.PropertySource`,
  { value: [], name: '', ignoreResourceNotFound: false, encoding: '', factory: null },
);

/** Holds several `@PropertySource`s. */
export const PropertySources: AnnotationType<{
  value: (Omit<PropertySourceAttributes, 'value'> & { value: string | string[] })[];
}> = builtInAnnotation(`${CONTEXT_ANNOTATIONS}.PropertySources`, { value: [] });
