import { Injection, type DefaultListableBeanFactory } from '../../beans/index.ts';
import {
  ClassLoader,
  classOf,
  Field,
  hollowInstance,
  IllegalStateException,
  Method,
  Parameter,
  type Annotation,
  type AnnotationCall,
  type Class,
  type ClassConstructor,
  type int,
} from '../../lang/index.ts';

/**
 * A parameter of a method or a constructor.
 * @java org.springframework.core
 */
export class MethodParameter {
  /** @internal */
  constructor(
    /** @internal */
    readonly parameter: Parameter,
  ) {}

  getMethod(): Method | null {
    const executable = this.parameter.getDeclaringExecutable();
    return executable instanceof Method ? executable : null;
  }
  getDeclaringClass(): Class {
    return this.parameter.getDeclaringExecutable().getDeclaringClass();
  }
  getContainingClass(): Class {
    return this.getDeclaringClass();
  }
  getParameterName(): string {
    return this.parameter.getName();
  }
  getParameterIndex(): int {
    return this.parameter.index;
  }
  getParameterType(): Class {
    return this.parameter.getType();
  }
}

/**
 * As a parameter of a prototype's `@Bean` method or constructor: the place that the new bean is being made for.
 * @java org.springframework.beans.factory
 */
export class InjectionPoint {
  /** @internal */
  constructor(private readonly element: Field | Parameter) {}

  getField(): Field | null {
    return this.element instanceof Field ? this.element : null;
  }
  getMethodParameter(): MethodParameter | null {
    return this.element instanceof Parameter ? new MethodParameter(this.element) : null;
  }
  getMember(): Field | Method | ClassConstructor {
    return this.element instanceof Field
      ? this.element
      : (this.element.getDeclaringExecutable() as Method | ClassConstructor);
  }
  getDeclaredType(): Class {
    return this.element.getType();
  }
  getAnnotations(): Annotation[] {
    return this.element.getAnnotations();
  }
  getAnnotation<A>(type: AnnotationCall<A>): Annotation<Required<A>> | null {
    return this.element.getAnnotation(type);
  }

  toString(): string {
    const { element } = this;
    if (element instanceof Field) return `field '${element.getName()}'`;
    const member = this.getMember();
    return `${member instanceof Method ? `method '${member.getName()}'` : 'constructor'} parameter ${element.index}`;
  }
}

/** The place that asked for the bean that is being made. */
export function currentInjectionPoint(factory: DefaultListableBeanFactory): unknown {
  const creation = factory.spi.inCreation();
  const request = creation?.request;
  // Java has the subclass that Spring gives.
  const Point =
    ClassLoader.builtIn.find('org.springframework.beans.factory.config.DependencyDescriptor')?.runtime ??
    InjectionPoint;
  if (request instanceof Injection && request.element) return Reflect.construct(Point, [request.element]);
  // A survey makes a prototype although nothing has asked for it.
  if (factory.spi.triesAllBeans && !creation?.definition.isSingleton())
    return hollowInstance(classOf<InjectionPoint>());
  throw new IllegalStateException(
    `'${creation?.name}' asks for its InjectionPoint, but it is not being created for a field or a parameter.`,
  ).diagnosed({
    code: 'invalid-configuration',
    source: creation?.definition.source,
    fix: { title: 'Make it a prototype, and get it only by injection.' },
  });
}
