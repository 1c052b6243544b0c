// What Java says with syntax, and TypeScript with an annotation.
import type { AnnotationUse, ClassDescriptor, ElementDescriptor } from '../lang/index.ts';

const CONSTRUCTOR_ANNOTATIONS =
  /^(org\.springframework\.beans\.factory\.annotation\.Autowired|(jakarta|javax)\.inject\.Inject)$/;

/** Turns `@Constructor`, `@Final` and `@Throws` into what they stand for, and moves `@Autowired` off the class. */
export function foldMarkers(type: ClassDescriptor): void {
  if (take(type, /^beanscope\.Final$/).length > 0) type.final = true;
  const forConstructors = take(type, CONSTRUCTOR_ANNOTATIONS);
  for (const constructor of type.constructors ?? [])
    constructor.annotations = [...forConstructors, ...(constructor.annotations ?? [])];
  type.methods = type.methods?.filter((method) => {
    if (take(method, /^beanscope\.Final$/).length > 0) method.final = true;
    const thrown = take(method, /^beanscope\.Throws$/).flatMap(({ attributes }) => attributes.value ?? []);
    method.throws = thrown.flatMap((each) => (typeof each === 'object' && each && 'class' in each ? each.class : []));
    if (!method.static || take(method, /^beanscope\.Constructor$/).length === 0) return true;
    const { name, parameters, annotations, visibility, source } = method;
    if (!type.constructors?.length)
      type.constructors = [{ name: 'constructor', parameters: [], annotations: forConstructors }];
    type.constructors.push({ name, parameters, annotations, visibility, source });
    return false;
  });
}

/** An interface cannot carry `@Throws`, so its method declares what its implementations declare. */
export function shareThrows(classes: ClassDescriptor[]): void {
  const byName = new Map(classes.map((type) => [type.name, type]));
  for (const type of classes) {
    const throwing = type.methods?.filter((method) => method.throws?.length) ?? [];
    const supertypes = new Set(throwing.length > 0 && type.kind === 'class' ? [type] : []);
    for (const { superclass, interfaces = [], kind, methods = [] } of supertypes) {
      for (const { name } of superclass ? [superclass, ...interfaces] : interfaces)
        if (byName.has(name)) supertypes.add(byName.get(name)!);
      for (const declared of kind === 'interface' ? methods : []) {
        const added = throwing.filter(({ name }) => name === declared.name).flatMap((method) => method.throws!);
        if (added.length > 0) declared.throws = [...new Set([...(declared.throws ?? []), ...added])];
      }
    }
  }
}

function take(element: ElementDescriptor, type: RegExp): AnnotationUse[] {
  const all = element.annotations ?? [];
  if (!all.some((use) => type.test(use.type))) return [];
  element.annotations = all.filter((use) => !type.test(use.type));
  return all.filter((use) => type.test(use.type));
}
