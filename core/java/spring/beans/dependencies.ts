// Asking the factory what it would inject, as users' own injecting post-processors do.
import { Autowired } from '../../../annotations/index.ts';
import { InjectionPoint, MethodParameter } from '../../../annotations/injection/injection-point.ts';
import { findMerged } from '../../../annotations/metadata/merged.ts';
import { DependencyDescriptor, Injection, run, type DefaultListableBeanFactory } from '../../../beans/index.ts';
import { declare, erasureOf, Field, toJava, type Class, type Executable, type Parameter } from '../../../lang/index.ts';
import { ResolvableType } from '../../../util/index.ts';
import { byName, SPRING } from '../members.ts';

const FACTORY = `${SPRING}.beans.factory`;

const parameterOf = (self: MethodParameter): Parameter => self.parameter;
const at = (executable: Executable, index: number): MethodParameter =>
  new MethodParameter(executable.getParameters()[index]);

declare(`class ${SPRING}.core.MethodParameter`, {
  'new(Method method, int parameterIndex)': at,
  'new(Constructor<?> constructor, int parameterIndex)': at,
  'java.lang.reflect.Parameter getParameter()': parameterOf,
  'Class<?> getParameterType()': (self: MethodParameter) => erasureOf(self.parameter.getGenericType()),
  'Annotation[] getParameterAnnotations()': (self: MethodParameter) => [...self.parameter.getAnnotations()],
  '<A extends Annotation> A getParameterAnnotation(Class<A> type)': (self: MethodParameter, type: Class) =>
    self.parameter.getAnnotation(type),
  'boolean hasParameterAnnotation(Class<? extends Annotation> type)': (self: MethodParameter, type: Class) =>
    self.parameter.isAnnotationPresent(type),
  '<A extends Annotation> A getMethodAnnotation(Class<A> type)': (self: MethodParameter, type: Class) =>
    self.parameter.getDeclaringExecutable().getAnnotation(type),
});

declare(`class ${FACTORY}.InjectionPoint`, {
  ...byName(
    'Field getField()',
    'Member getMember()',
    'Annotation[] getAnnotations()',
    '<A extends Annotation> A getAnnotation(Class<A> annotationType)',
  ),
  'AnnotatedElement getAnnotatedElement()': (self: InjectionPoint) => self.getMember(),
});

class Dependency extends InjectionPoint {
  readonly descriptor: DependencyDescriptor;

  constructor(point: Field | Parameter | MethodParameter, required?: boolean, eager: boolean = true) {
    const element = point instanceof MethodParameter ? point.parameter : point;
    super(element);
    const within = this.getMember().getDeclaringClass();
    required ??= findMerged(element, Autowired)?.attributes.required ?? true;
    this.descriptor =
      element instanceof Field
        ? DependencyDescriptor.ofField(element, within, required)
        : DependencyDescriptor.ofParameter(element, within, required);
    this.descriptor.eager = eager;
  }
}

declare(
  `class ${FACTORY}.config.DependencyDescriptor extends InjectionPoint`,
  {
    ...byName(
      'new(Field field, boolean required)',
      'new(Field field, boolean required, boolean eager)',
      'new(MethodParameter parameter, boolean required)',
      'new(MethodParameter parameter, boolean required, boolean eager)',
    ),
    'boolean isRequired()': ({ descriptor }: Dependency) => descriptor.required,
    'ResolvableType getResolvableType()': ({ descriptor }: Dependency) => new ResolvableType(descriptor.type),
    'boolean isEager()': ({ descriptor }: Dependency) => descriptor.eager,
    'String getDependencyName()': ({ descriptor }: Dependency) => descriptor.name,
    'Class<?> getDependencyType()': ({ descriptor }: Dependency) => erasureOf(descriptor.type),
  },
  { runtime: Dependency },
);

class NamedBeanHolder {
  constructor(
    private readonly name: string,
    private readonly bean: unknown,
  ) {}

  getBeanName(): string {
    return this.name;
  }

  getBeanInstance(): unknown {
    return this.bean;
  }
}

declare(
  `class ${FACTORY}.config.NamedBeanHolder<T>`,
  byName('new(String beanName, T beanInstance)', 'String getBeanName()', 'T getBeanInstance()'),
  { runtime: NamedBeanHolder },
);

declare(`interface ${FACTORY}.config.AutowireCapableBeanFactory`, {
  '<T> NamedBeanHolder<T> resolveNamedBean(Class<T> requiredType)': (self: DefaultListableBeanFactory, type: Class) =>
    new NamedBeanHolder(self.spi.resolveBeanName(type), self.getBean(type)),
  'Object resolveDependency(DependencyDescriptor descriptor, String requestingBeanName)': (
    factory: DefaultListableBeanFactory,
    { descriptor }: Dependency,
    bean: string | null,
  ) => {
    const injection = new Injection(
      bean ?? '',
      'lookup',
      descriptor.name!,
      descriptor.element!.source,
      factory.spi.contextId,
    );
    const value = run(factory.spi.resolveDependency(descriptor, injection));
    if (bean) injection.deliver(value);
    return toJava(value, descriptor.type);
  },
});
