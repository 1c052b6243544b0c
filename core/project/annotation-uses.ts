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

type Sample = ElementDescriptor & { annotations: AnnotationUse[] };

const samples = new WeakMap<ClassDescriptor, Sample>();

/** An element with one use of each annotation that is anywhere in the class. It is quick to ask what is absent. */
export function sampleOf(type: ClassDescriptor): Sample {
  let sample = samples.get(type);
  if (!sample) {
    const byType = new Map<string, AnnotationUse>();
    for (const use of usesOnMembers(type)) byType.set(use.type, use);
    for (const use of type.annotations ?? []) byType.set(use.type, use);
    samples.set(type, (sample = { name: type.name, annotations: [...byType.values()] }));
  }
  return sample;
}
