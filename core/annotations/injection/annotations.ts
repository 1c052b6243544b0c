import { builtInAnnotation, type AnnotationType, type ClassLike } from '../../lang/index.ts';
import { Inherited } from '../metadata/merged.ts';

const PACKAGE = 'org.springframework.beans.factory.annotation';

/** Asks for beans by type, on a field, a method or a constructor. For the main constructor, put it on the class. */
export const Autowired: AnnotationType<{ required?: boolean }> = builtInAnnotation(`${PACKAGE}.Autowired`, {
  required: true,
});

/** Gives a field or a parameter a text, in which `${…}` is a placeholder and `#{…}` an expression. */
export const Value: AnnotationType<{ value: string }> = builtInAnnotation(`${PACKAGE}.Value`);

/** Narrows the candidates to those with this qualifier or this name. */
export const Qualifier: AnnotationType<{ value?: string }> = builtInAnnotation(
  `${PACKAGE}.Qualifier`,
  { value: '' },
  Inherited,
);

/** Has the container override a method, so that each call looks a bean up: by this name, or by its return type. */
export const Lookup: AnnotationType<{ value?: string }> = builtInAnnotation(`${PACKAGE}.Lookup`, { value: '' });

/** Demands that the definition sets this property. Spring 6.0 removed it. */
export const Required: AnnotationType = builtInAnnotation(`${PACKAGE}.Required`);

/** The standard's `@Autowired`. It is always required. */
export const Inject: AnnotationType = builtInAnnotation('jakarta.inject.Inject');

/** Asks for a bean by name: the given one, else that of the field or the property, and only then by type. */
export const Resource: AnnotationType<{ name?: string; type?: ClassLike; lookup?: string; mappedName?: string }> =
  builtInAnnotation('jakarta.annotation.Resource', { name: '', type: null, lookup: '', mappedName: '' });
