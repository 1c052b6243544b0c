// `@AliasFor`: which attributes of an annotation stand for each other, or for those of a meta-annotation.
import {
  builtInAnnotation,
  type AnnotationCall,
  type AnnotationType,
  type AnnotationUse,
  type Class,
  type ClassLike,
} from '../../lang/index.ts';

/**
 * Makes one attribute of an annotation set another. Java writes it on the attribute; here it is listed among the
 * meta-annotations, and `on` names the attribute: `AliasFor({ on: 'name', annotation: Component, attribute: 'value' })`.
 */
export const AliasFor: AnnotationType<{ on: string; value?: string; attribute?: string; annotation?: ClassLike }> =
  builtInAnnotation('org.springframework.core.annotation.AliasFor', { on: '', value: '', attribute: '' });

/** For a built-in annotation: its attribute `on` stands for `attribute`, of `target` or else of itself. */
export function aliasFor(on: string, attribute: string, target?: { annotationName: string }): AnnotationUse {
  const annotation = target ? { class: target.annotationName } : null;
  return { type: AliasFor.annotationName, attributes: { on, attribute, annotation } };
}

/** For a built-in annotation: a meta-annotation with arguments. */
export function using(type: AnnotationCall<never>, attributes: AnnotationUse['attributes']): AnnotationUse {
  return { type: type.annotationName, attributes };
}

interface Alias {
  on: string;
  target: Class;
  attribute: string;
}

const cache = new WeakMap<Class, Alias[]>();

export function aliasesOf(type: Class): Alias[] {
  let aliases = cache.get(type);
  if (!aliases) {
    aliases = [type, ...type.getDeclaredMethods()].flatMap((element) =>
      element
        .getAnnotations()
        .filter(({ use }) => use.type === AliasFor.annotationName)
        .map((alias) => {
          const on = (alias.on as string) || element.getName();
          const attribute = (alias.attribute || alias.value || on) as string;
          return { on, target: (alias.annotation as Class | null) ?? type, attribute };
        }),
    );
    cache.set(type, aliases);
  }
  return aliases;
}

/** The attributes that always have the same value as this one, itself included. */
export function mirrorsOf(type: Class, attribute: string): string[] {
  const aliases = aliasesOf(type);
  const mirrors = new Set([attribute]);
  for (const name of mirrors) {
    for (const alias of aliases) {
      if (alias.target === type && alias.attribute === name) mirrors.add(alias.on);
      if (alias.on !== name) continue;
      if (alias.target === type) mirrors.add(alias.attribute);
      const isTwin = (other: Alias): boolean => other.target === alias.target && other.attribute === alias.attribute;
      for (const twin of aliases.filter(isTwin)) mirrors.add(twin.on);
    }
  }
  return [...mirrors];
}
