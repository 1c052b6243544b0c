// Bean factories and providers. An application context is a bean factory too.
import {
  BeanFactoryUtils,
  DefaultListableBeanFactory,
  NoSuchBeanDefinitionException,
  NoUniqueBeanDefinitionException,
  factoryOf,
  type AbstractBeanFactory,
  type BeanPostProcessor,
  type ConfigurableListableBeanFactory,
  type ListableBeanFactory,
  type ObjectProvider,
} from '../../../beans/index.ts';
import { AbstractApplicationContext } from '../../../context/index.ts';
import { javaHashCode } from '../../../jdk/index.ts';
import { streamOf } from '../../../jdk/java/sequences.ts';
import { cursorOver } from '../../../jdk/java/util/collections/iterators.ts';
import { declare, type Class } from '../../../lang/index.ts';
import { byName, constants, declareEach, SPRING } from '../members.ts';

const FACTORY = `${SPRING}.beans.factory`;
const FACTORY_CLASS = `class ${FACTORY}.support.DefaultListableBeanFactory`;
const READERS = [FACTORY_CLASS, `class ${SPRING}.context.support.AbstractApplicationContext`];

declareEach(
  [`interface ${FACTORY}.BeanFactory`, ...READERS],
  byName(
    'Object getBean(String name)',
    '<T> T getBean(String name, Class<T> requiredType)',
    'Object getBean(String name, Object... args)',
    '<T> T getBean(Class<T> requiredType)',
    '<T> T getBean(Class<T> requiredType, Object... args)',
    '<T> ObjectProvider<T> getBeanProvider(Class<T> requiredType)',
    'boolean isTypeMatch(String name, Class<?> typeToMatch)',
    'Class<?> getType(String name)',
    'Class<?> getType(String name, boolean allowFactoryBeanInit)',
  ),
);

declareEach(
  [`interface ${FACTORY}.ListableBeanFactory`, ...READERS],
  byName(
    'String[] getBeanNamesForType(Class<?> type)',
    'String[] getBeanNamesForType(Class<?> type, boolean includeNonSingletons, boolean allowEagerInit)',
    'Map<String, Object> getBeansWithAnnotation(Class<? extends Annotation> annotationType)',
    '<A extends Annotation> A findAnnotationOnBean(String beanName, Class<A> annotationType)',
    '<A extends Annotation> A findAnnotationOnBean(String beanName, Class<A> annotationType, boolean allowInit)',
  ),
);

declareEach(
  [`interface ${FACTORY}.config.AutowireCapableBeanFactory`, FACTORY_CLASS],
  byName(
    '<T> T createBean(Class<T> beanClass)',
    'Object createBean(Class<?> beanClass, int autowireMode, boolean dependencyCheck)',
    'Object autowire(Class<?> beanClass, int autowireMode, boolean dependencyCheck)',
    'Object configureBean(Object existingBean, String beanName)',
    'Object initializeBean(Object existingBean, String beanName)',
  ),
);

declareEach(
  [`interface ${FACTORY}.config.ConfigurableBeanFactory`, FACTORY_CLASS],
  byName('void registerCustomEditor(Class<?> requiredType, Class<? extends PropertyEditor> propertyEditorClass)'),
);

declare(`interface ${FACTORY}.config.ConfigurableListableBeanFactory`, {
  'Iterator<String> getBeanNamesIterator()': (self: ConfigurableListableBeanFactory) =>
    cursorOver([...new Set([...self.getBeanDefinitionNames(), ...self.getSingletonNames()])]),
});

declare(
  `interface ${SPRING}.core.AliasRegistry`,
  byName(
    'void registerAlias(String name, String alias)',
    'void removeAlias(String alias)',
    'boolean isAlias(String name)',
    'String[] getAliases(String name)',
  ),
);
declare(`interface ${FACTORY}.support.BeanDefinitionRegistry extends AliasRegistry`);

/** Spring keeps all aliases in one hash map, and lists a bean's in that map's order. */
function aliasesOf(self: AbstractBeanFactory, name: string): string[] {
  const { spi } = self instanceof AbstractApplicationContext ? self.getBeanFactory() : factoryOf(self);
  const all = spi.aliases();
  let buckets = 32;
  while (all.length >= buckets * 0.75) buckets *= 2;
  const bucketOf = ([alias]: string[]): number => (javaHashCode(alias) ^ (javaHashCode(alias) >>> 16)) & (buckets - 1);
  all.sort((a, b) => bucketOf(a) - bucketOf(b));
  const below = (target: string): string[] => [
    target,
    ...all.flatMap(([alias, of]) => (of === target ? below(alias) : [])),
  ];
  const order = below(spi.canonicalName(name));
  const rankOf = (alias: string): number => order.indexOf(alias.replace(/^&/, '')) >>> 0;
  return self.getAliases(name).sort((a, b) => rankOf(a) - rankOf(b));
}

declareEach(READERS, { 'String[] getAliases(String name)': aliasesOf });

// One class does here what Spring spreads over these, and programs cast to them.
declare(`class ${FACTORY}.support.DefaultSingletonBeanRegistry implements SingletonBeanRegistry, AliasRegistry`, {
  'new()': () => new DefaultListableBeanFactory(),
  ...byName('void destroySingleton(String beanName)', 'void destroySingletons()'),
});
declare(
  `abstract class ${FACTORY}.support.AbstractBeanFactory extends DefaultSingletonBeanRegistry implements ConfigurableBeanFactory`,
  {
    ...byName('List<BeanPostProcessor> getBeanPostProcessors()'),
    'void addBeanPostProcessors(Collection<? extends BeanPostProcessor> beanPostProcessors)': (
      self: DefaultListableBeanFactory,
      processors: Iterable<BeanPostProcessor>,
    ) => [...processors].forEach((each) => self.addBeanPostProcessor(each)),
  },
);
declare(
  `abstract class ${FACTORY}.support.AbstractAutowireCapableBeanFactory extends AbstractBeanFactory implements AutowireCapableBeanFactory`,
  byName('void setAllowCircularReferences(boolean allow)', 'boolean isAllowCircularReferences()'),
);
declare(`${FACTORY_CLASS} extends AbstractAutowireCapableBeanFactory`, {
  ...byName('List<BeanPostProcessor> getBeanPostProcessors()'),
  'boolean isSingletonCurrentlyInCreation(String beanName)': (self: DefaultListableBeanFactory, name: string) =>
    self.isCurrentlyInCreation(name) && self.getMergedBeanDefinition(name).isSingleton(),
  'String canonicalName(String name)': (self: DefaultListableBeanFactory, name: string) => self.spi.canonicalName(name),
});

declare(`class ${FACTORY}.BeanFactoryUtils`, {
  ...constants({ GENERATED_BEAN_NAME_SEPARATOR: '#' }),
  'static boolean isGeneratedBeanName(String name)': (name: string | null) => name?.includes('#') ?? false,
  'static String originalBeanName(String name)': (name: string) => name.split('#')[0],
  'static <T> T beanOfType(ListableBeanFactory factory, Class<T> type)': (factory: ListableBeanFactory, type: Class) =>
    onlyOne(factory.getBeansOfType(type), type),
  'static <T> T beanOfTypeIncludingAncestors(ListableBeanFactory factory, Class<T> type)': (
    factory: ListableBeanFactory,
    type: Class,
  ) => onlyOne(BeanFactoryUtils.beansOfTypeIncludingAncestors(factory, type), type),
});

function onlyOne(beans: Map<string, unknown>, type: Class): unknown {
  if (beans.size === 1) return [...beans.values()][0];
  throw beans.size > 1
    ? new NoUniqueBeanDefinitionException(type, [...beans.keys()])
    : new NoSuchBeanDefinitionException(type);
}

const PROVIDER = [
  'T getObject()',
  'T getObject(Object... args)',
  'T getIfAvailable()',
  'T getIfAvailable(Supplier<T> defaultSupplier)',
  'void ifAvailable(Consumer<T> dependencyConsumer)',
  'T getIfUnique()',
  'T getIfUnique(Supplier<T> defaultSupplier)',
  'void ifUnique(Consumer<T> dependencyConsumer)',
];
declareEach([`interface ${FACTORY}.ObjectProvider<T>`, `class ${FACTORY}.support.BeanProvider<T>`], {
  ...byName(...PROVIDER, 'void forEach(Consumer<? super T> action)'),
  'Stream<T> stream()': (self: ObjectProvider) => streamOf(self.stream()),
  'Stream<T> orderedStream()': (self: ObjectProvider) => streamOf(self.orderedStream()),
  'Iterator<T> iterator()': (self: ObjectProvider) => cursorOver(self.stream()),
});
