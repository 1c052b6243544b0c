// A real application gets its transaction manager from a data starter. One that runs here gets the in-memory one.
import {
  findInHierarchy,
  findMerged,
  factoryBehind,
  type AnnotationMetadata,
  type ImportBeanDefinitionRegistrar,
} from '../../annotations/index.ts';
import { infrastructure, type AutoProxyOptions } from '../../aop/index.ts';
import {
  RuntimeBeanReference,
  type BeanDefinitionRegistry,
  type DefaultListableBeanFactory,
} from '../../beans/index.ts';
import type { Environment, EnvironmentAware } from '../../context/index.ts';
import { classOf, hollowInstance, Method, toClass, type Class, type SourceRange } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import {
  enableTransactions,
  InMemoryTransactionManager,
  JakartaTransactional,
  Transactional,
  TransactionTemplate,
  type PlatformTransactionManager,
  type TransactionManager,
  type TransactionOperations,
} from '../../tx/index.ts';
import { flag } from '../properties/binder.ts';
import { applications, isOnlyRead } from '../reading.ts';
import { EnableAutoConfiguration } from './annotations.ts';

export function proxySettings(
  registry: BeanDefinitionRegistry,
  environment: Environment,
): AutoProxyOptions & { proxyTargetClass: boolean } {
  const application = applications.get(factoryBehind(registry));
  return {
    origin: '@EnableAutoConfiguration',
    source: application && findMerged(application, EnableAutoConfiguration)?.source,
    proxyTargetClass: flag(environment, 'spring.aop.proxy-target-class') ?? true,
  };
}

/** @java org.springframework.boot.transaction.autoconfigure */
export class TransactionAutoConfiguration {}

/** @java org.springframework.boot.transaction.autoconfigure */
export class TransactionsRegistrar implements ImportBeanDefinitionRegistrar, EnvironmentAware {
  #environment!: Environment;

  setEnvironment(environment: Environment): void {
    this.#environment = environment;
  }

  registerBeanDefinitions(_metadata: AnnotationMetadata, registry: BeanDefinitionRegistry): void {
    const factory = factoryBehind(registry);
    const settings = proxySettings(registry, this.#environment);
    const beansOf = (type: Class): string[] => factory.getBeanNamesForType(type, true, false);
    if (!isOnlyRead(factory) && beansOf(classOf<TransactionManager>()).length === 0) {
      const source = firstTransactional(factory);
      if (!source) return;
      registry.registerBeanDefinition('transactionManager', infrastructure(InMemoryTransactionManager, settings));
      const message =
        'There is no transaction manager, so the in-memory one is supplied. A real application gets one from a data starter.';
      tracer?.problem('info', { code: 'supplied-bean', subject: 'transactionManager', message, source });
    }
    const beanNames: [string, string] = ['transactionAttributeSource', 'transactionInterceptor'];
    enableTransactions(registry, { ...settings, isWoven: false, order: null, beanNames });

    if (beansOf(classOf<TransactionOperations>()).length > 0 || registry.isBeanNameInUse('transactionTemplate')) return;
    const template = infrastructure(TransactionTemplate, settings);
    const managers = beansOf(classOf<PlatformTransactionManager>());
    if (isOnlyRead(factory)) {
      template.supplier = () => hollowInstance(toClass(TransactionTemplate));
      template.setOptions({ isAssumed: true });
    } else if (managers.length === 1)
      template.properties.add('transactionManager', new RuntimeBeanReference(managers[0]));
    else return;
    template.setLazyInit(true);
    registry.registerBeanDefinition('transactionTemplate', template);
  }
}

function firstTransactional(factory: DefaultListableBeanFactory): SourceRange | undefined {
  for (const [, { annotated, beanClass }] of factory.spi.definitions()) {
    const type = annotated instanceof Method ? annotated.getReturnType() : beanClass;
    for (const element of type?.source ? [type, ...type.allMethods()] : []) {
      const found = findInHierarchy(element, Transactional) ?? findInHierarchy(element, JakartaTransactional);
      if (found) return found.source;
    }
  }
  return undefined;
}
