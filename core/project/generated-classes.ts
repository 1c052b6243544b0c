// What annotation processors and libraries' annotations add to the project's classes, so that a scan finds them.
import { Component } from '../annotations/index.ts';
import type { Declaration } from '../java/names.ts';
import type { AnnotationUse, ClassDescriptor } from '../lang/index.ts';
import { unqualified } from '../lang/names.ts';
import { STEREOTYPES } from './libraries.ts';

const component = ({ source }: AnnotationUse): AnnotationUse => ({
  type: Component.annotationName,
  attributes: {},
  source,
});

/** With several wildcard imports, a library's annotation is known only by its simple name. */
function isUseOf(name: string, { type }: AnnotationUse, { unit }: Declaration): boolean {
  const simpleName = unqualified(type);
  if (!name.endsWith(simpleName)) return false;
  return type === name || unit.imports.some((each) => each.isWildcard && `${each.name}.${simpleName}` === name);
}

export function withLibraryStereotype(type: ClassDescriptor, declaration: Declaration): ClassDescriptor {
  const use = type.annotations?.find((each) => STEREOTYPES.some((name) => isUseOf(name, each, declaration)));
  return use ? { ...type, annotations: [...type.annotations!, component(use)] } : type;
}

/** The class that MapStruct writes for a mapper, if that is a component. `isDefault` says that the build asks for that. */
export function mapperImplementation(
  type: ClassDescriptor,
  declaration: Declaration,
  isDefault: boolean,
): ClassDescriptor | undefined {
  const use = type.annotations?.find((each) => isUseOf('org.mapstruct.Mapper', each, declaration));
  if (!use) return undefined;
  const { attributes } = declaration.type.annotations.find(({ source }) => source === use.source)!;
  const written = new Map(attributes);
  // The model is mostly a constant of MapStruct's, which has no value here. A shared `config` is there to set it.
  const model = written.get('componentModel');
  const isComponent = model
    ? /spring|jsr330|jakarta"/i.test(JSON.stringify([model, use.attributes.componentModel]))
    : isDefault || written.has('config');
  if (!isComponent) return undefined;
  const { name, source, kind } = type;
  return {
    name: `${name}Impl`,
    kind: 'class',
    origin: 'java',
    source,
    annotations: [component(use)],
    constructors: [{ name: 'constructor', parameters: [], source }],
    ...(kind === 'interface' ? { interfaces: [{ name }] } : { superclass: { name } }),
  };
}
