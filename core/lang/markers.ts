// Annotations for what Java says with syntax. The compile step folds them into the descriptors.
import { builtInAnnotation, type AnnotationType, type ClassLike, type Decorator } from './reflection.ts';

/** Makes a static method count as one more constructor. */
export const Constructor: AnnotationType = builtInAnnotation('beanscope.Constructor');

/** Java's `final`, on a class or a method. */
export const Final: AnnotationType = builtInAnnotation('beanscope.Final');

/** Java's `throws` clause. */
export const Throws: (...exceptions: (ClassLike | ClassLike[])[]) => Decorator = builtInAnnotation<{
  value: ClassLike[];
}>('beanscope.Throws', { value: [] });
