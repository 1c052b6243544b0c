import type { AnnotationUse, ClassDescriptor, ElementDescriptor } from '../lang/index.ts';

const known = new WeakMap<ClassDescriptor, AnnotationUse[]>();

/** Those on its fields, and then on each constructor and method and on their parameters. */
export function usesOnMembers(type: ClassDescriptor): readonly AnnotationUse[] {
  if (known.has(type)) return known.get(type)!;
  const uses: AnnotationUse[] = [];
  const add = ({ annotations }: ElementDescriptor): unknown => annotations && uses.push(...annotations);
  type.fields?.forEach(add);
  for (const executable of [...(type.constructors ?? []), ...(type.methods ?? [])]) {
    add(executable);
    executable.parameters.forEach(add);
  }
  known.set(type, uses);
  return uses;
}
