import {
  Field,
  OPTIONAL,
  Parameter,
  type Annotation,
  type Class,
  type Diagnosis,
  type Type,
} from '../../lang/index.ts';

/** A place that wants a bean by type: a field, a parameter, or a call of `getBean(type)`. */
export class DependencyDescriptor {
  /** The field's or the parameter's name, which settles a tie. */
  name: string | null = null;
  /** Whether FactoryBeans may be made to learn what they produce. */
  eager: boolean = true;
  /** A list with no elements is given as empty, as for a lone constructor. */
  acceptsEmpty: boolean = false;
  /** It asks for the elements of a collection, so the bean that wants them is never among them. */
  isElement: boolean = false;

  constructor(
    readonly type: Type,
    public required: boolean = true,
    readonly element: Field | Parameter | null = null,
  ) {}

  /** `within` is the bean's class, which gives the type variables of a superclass their values. */
  static ofParameter(parameter: Parameter, within: Class, required: boolean = true): DependencyDescriptor {
    return DependencyDescriptor.#of(parameter, within, required);
  }

  static ofField(field: Field, within: Class, required: boolean = true): DependencyDescriptor {
    return DependencyDescriptor.#of(field, within, required);
  }

  static #of(element: Field | Parameter, within: Class, required: boolean): DependencyDescriptor {
    const type = element.getGenericType(within);
    const descriptor = new DependencyDescriptor(
      type.raw.getName() === OPTIONAL ? type.arg(0) : type,
      required && !element.isOptional(),
      element,
    );
    descriptor.name = element.getName();
    return descriptor;
  }

  /** The same place, asking for something else: the elements of its list, or the bean behind its provider. */
  with(type: Type, changes: Partial<Pick<DependencyDescriptor, 'required' | 'isElement'>> = {}): DependencyDescriptor {
    const copy = new DependencyDescriptor(type, this.required, this.element);
    return Object.assign(copy, { name: this.name, eager: this.eager }, changes);
  }

  getAnnotations(): Annotation[] {
    return this.element?.getAnnotations() ?? [];
  }

  get point(): Diagnosis['point'] {
    const { element } = this;
    return element ? { kind: element instanceof Field ? 'field' : 'parameter', name: element.getName() } : undefined;
  }

  toString(): string {
    const { element } = this;
    if (element instanceof Field) return `the field ${element.getName()}`;
    if (element instanceof Parameter)
      return `the parameter ${element.getName()} of ${element.getDeclaringExecutable().signature()}`;
    return this.name ? `the property ${this.name}` : `a look-up of ${this.type}`;
  }
}
