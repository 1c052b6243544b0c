// Beans that libraries make from the project's interfaces and classes: repositories, mappers and clients.
import { classesIn, Component, defaultBeanName, findMerged, splitPackages } from '../annotations/index.ts';
import {
  RootBeanDefinition,
  RuntimeBeanReference,
  TypedStringValue,
  type BeanDefinition,
  type DefaultListableBeanFactory,
} from '../beans/index.ts';
import { hollowInstance, type Annotation, type Class } from '../lang/index.ts';
import { tracer } from '../trace/index.ts';

interface Generator {
  origin: string;
  /** The annotation on a configuration class that starts it. */
  annotation: RegExp;
  /** The XML element or the bean class that starts it. */
  definition?: RegExp;
  accepts(type: Class): boolean;
  /** Spring Boot starts it on the application's package, for the types that pass this too. */
  inBoot?(type: Class): boolean;
  nameOf?(type: Class): string;
  /** The property that is given the one bean whose class matches. */
  needs?: [property: string, className: RegExp];
}

/** Each class that has it adds its package to those that Spring Boot has the generators search. */
const AUTO_CONFIGURED = /\.(EnableAutoConfiguration|AutoConfigurationPackage)$/;

export const SPRING_DATA = 'Spring Data';

const GENERATORS: Generator[] = [
  {
    origin: SPRING_DATA,
    annotation: /^org\.springframework\.data\..*\.Enable\w+Repositories$/,
    definition: /:repositories$/,
    accepts: (type) => type.isInterface() && !annotationOf(type, /\.NoRepositoryBean$/) && isRepository(type),
    inBoot: () => true,
    needs: ['entityManager', /EntityManagerFactoryBean$/],
  },
  {
    origin: 'MyBatis',
    annotation: /\.MapperScan$/,
    definition: /^mybatis.*:scan$|\.MapperScannerConfigurer$/,
    accepts: (type) => type.descriptor.kind === 'interface',
    inBoot: (type) => annotationOf(type, /^org\.apache\.ibatis\.annotations\.Mapper$/) !== undefined,
    needs: ['sqlSessionFactory', /SqlSessionFactoryBean$/],
  },
  {
    origin: '@FeignClient',
    annotation: /\.EnableFeignClients$/,
    accepts: (type) => annotationOf(type, /\.FeignClient$/) !== undefined,
    nameOf: (type) => type.getName(),
  },
];

/** `application` is the Spring Boot application, if there is one. */
export function registerGeneratedBeans(factory: DefaultListableBeanFactory, application: Class | undefined): void {
  const loader = factory.getBeanClassLoader();
  const all = factory.spi.definitions().map(([name, definition]) => ({ name, definition }));
  const classes = all.flatMap(({ definition }) =>
    definition.factoryMethodName ? [] : (definition.beanClass ?? loader.find(definition.className ?? '') ?? []),
  );
  for (const generator of GENERATORS) {
    const packages = [
      ...classes.flatMap((type) => packagesByAnnotation(type, generator.annotation)),
      ...all.flatMap(({ definition }) => packagesByDefinition(definition, generator.definition)),
    ];
    const isAutomatic = packages.length === 0 && application !== undefined;
    if (isAutomatic) packages.push(...classes.flatMap((type) => packagesByAnnotation(type, AUTO_CONFIGURED)));
    const needed = all.filter(({ definition }) => generator.needs?.[1].test(definition.className ?? ''));
    for (const type of new Set(packages.flatMap((each) => classesIn(loader, each)))) {
      if (!generator.accepts(type) || (isAutomatic && !generator.inBoot?.(type))) continue;
      register(factory, generator.nameOf?.(type) ?? componentName(type), type, generator.origin, (made) => {
        if (generator.needs && needed.length === 1)
          made.properties.add(generator.needs[0], new RuntimeBeanReference(needed[0].name));
      });
    }
    if (packages.length > 0) explainOutside(factory, generator, packages, isAutomatic);
  }
}

/** Tells the trace of the repositories, mappers and clients that lie where the library does not look. */
function explainOutside(
  factory: DefaultListableBeanFactory,
  generator: Generator,
  packages: string[],
  isAutomatic: boolean,
): void {
  const loader = factory.getBeanClassLoader();
  for (const type of tracer ? classesIn(loader, '') : []) {
    if (!generator.accepts(type) || generator.inBoot?.(type) === false) continue;
    const bean = generator.nameOf?.(type) ?? componentName(type);
    if (factory.containsBeanDefinition(bean)) continue;
    const where = `${generator.origin} looks only under ${packages.join(', ')}`;
    const why = isAutomatic ? ", the application's package, whatever @ComponentScan says" : '';
    const reason = `${type.getSimpleName()} is in the package ${type.getPackageName()}, and ${where}${why}.`;
    tracer?.emit({
      type: 'left-out',
      why: 'scan',
      context: factory.spi.contextId,
      bean,
      className: type.getName(),
      reason,
      source: type.source,
    });
  }
}

/** The library makes the object, so neither a constructor nor an implementation is looked for. */
function register(
  factory: DefaultListableBeanFactory,
  name: string,
  type: Class,
  origin: string,
  complete?: (definition: BeanDefinition) => void,
): void {
  if (factory.containsBeanDefinition(name)) return;
  const definition = new RootBeanDefinition(type, () => hollowInstance(type));
  const primary = annotationOf(type, /\.Primary$/) !== undefined;
  Object.assign(definition, { origin, source: type.source, annotated: type });
  definition.setOptions({ primary, isAssumed: type.isInterface() });
  complete?.(definition);
  factory.registerBeanDefinition(name, definition);
}

function packagesByAnnotation(type: Class, pattern: RegExp): string[] {
  const annotation = annotationOf(type, pattern);
  if (!annotation) return [];
  const named = attribute<string>(annotation, 'value', 'basePackages').flatMap(splitPackages);
  const packages = [
    ...named,
    ...attribute<Class>(annotation, 'basePackageClasses', 'clients').map((each) => each.getPackageName()),
  ];
  return packages.length > 0 ? packages : [type.getPackageName()];
}

function packagesByDefinition(definition: BeanDefinition, pattern: RegExp | undefined): string[] {
  const value = pattern?.test(definition.className ?? '') ? definition.properties.get('basePackage') : null;
  return value instanceof TypedStringValue ? splitPackages(value.value ?? '') : [];
}

function isRepository(type: Class): boolean {
  // With several wildcard imports, a library's type is known only by its simple name.
  const isSpringData =
    /^(org\.springframework\.data\..*\.\w*|Jpa|Mongo|(List|Reactive)?(Crud|PagingAndSorting))Repository$/;
  return (
    annotationOf(type, /\.RepositoryDefinition$/) !== undefined ||
    [...type.supertypes()].some((each) => each.isStandIn() && isSpringData.test(each.getName()))
  );
}

function componentName(type: Class): string {
  return findMerged(type, Component)?.attributes.value || defaultBeanName(type.getName());
}

/** A library's annotation has no class here, so it goes by its name. */
function annotationOf(type: Class, name: RegExp): Annotation | undefined {
  return type.getAnnotationsWithMeta().find(({ use }) => name.test(use.type.includes('.') ? use.type : `.${use.type}`));
}

function attribute<T>(annotation: Annotation | undefined, ...names: string[]): T[] {
  return names.flatMap((name) => (annotation?.[name] ?? []) as T | T[]);
}
