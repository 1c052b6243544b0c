import { BeanCreationException } from '../../beans/index.ts';
import type { Class, ClassConstructor } from '../../lang/index.ts';
import type { Merged } from '../metadata/merged.ts';

/** The constructors to autowire, of which the greediest that can be satisfied is used. Null leaves it to the factory. */
export function constructorsToAutowire(
  type: Class,
  beanName: string,
  markOf: (constructor: ClassConstructor) => Merged | undefined,
): ClassConstructor[] | null {
  const all = type.getDeclaredConstructors();
  const marked = all.filter(markOf);
  if (marked.length === 0) return all.length === 1 && needsArguments(all[0]) ? all : null;
  const marks = marked.map((constructor) => markOf(constructor) as Merged);
  if (marks.every((mark) => mark.attributes.required === false))
    return [...marked, ...all.filter((each) => each.getParameterCount() === 0 && !marked.includes(each))];
  // One annotation on a TypeScript class is on each of its overload signatures.
  if (marks.every(({ source }) => source === marks[0].source)) return marked;
  const message = `${type.getSimpleName()} has several constructors marked for injection, and one of them is required.`;
  throw new BeanCreationException(beanName, message, undefined, marks[1]).diagnosed({
    code: 'ambiguous-constructor',
    message,
    source: marks[1].source,
    related: marked.map((each) => ({ message: `${each.signature()} is marked.`, source: each.source })),
    fix: { title: 'Mark only one, or give each of them required: false.' },
  });
}

/** Optional parameters are how a built-in class plays several Java constructors, the empty one among them. */
function needsArguments(constructor: ClassConstructor): boolean {
  const isBuiltIn = constructor.getDeclaringClass().descriptor.origin === 'built-in';
  return constructor.getParameters().some((parameter) => !isBuiltIn || !parameter.isOmissible());
}
