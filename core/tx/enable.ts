import {
  findMerged,
  importing,
  type AnnotationMetadata,
  type ImportBeanDefinitionRegistrar,
} from '../annotations/index.ts';
import { enableAutoProxy, enableLoadTimeWeaving, infrastructure, WOVEN, type Origin } from '../aop/index.ts';
import { RuntimeBeanReference, type BeanDefinitionRegistry } from '../beans/index.ts';
import { builtInAnnotation, Ordered, type AnnotationType, type ClassLike, type int } from '../lang/index.ts';
import { AnnotationTransactionAttributeSource } from './attributes/transactional.ts';
import { RestrictedTransactionalEventListenerFactory, TransactionalEventListenerFactory } from './event-listener.ts';
import { BeanFactoryTransactionAttributeSourceAdvisor } from './interceptor/advisors.ts';
import { TransactionInterceptor } from './interceptor/interceptor.ts';

const ADVISOR = 'org.springframework.transaction.config.internalTransactionAdvisor';
const LISTENER_FACTORY = 'org.springframework.transaction.config.internalTransactionalEventListenerFactory';

/**
 * Whether advice is applied through proxies or by weaving.
 * @java org.springframework.context.annotation
 */
export enum AdviceMode {
  PROXY = 'PROXY',
  ASPECTJ = 'ASPECTJ',
}

/** @java org.springframework.transaction.annotation */
export enum RollbackOn {
  RUNTIME_EXCEPTIONS = 'RUNTIME_EXCEPTIONS',
  ALL_EXCEPTIONS = 'ALL_EXCEPTIONS',
}

interface TransactionSettings extends Origin {
  proxyTargetClass: boolean;
  isWoven: boolean;
  /** A number, or the text of one. */
  order: unknown;
  /** Without it the manager is found by its type. */
  managerName?: unknown;
  rollsBackOnAll?: boolean;
  /** Those of the attribute source and the interceptor, which differ between XML and annotations. */
  beanNames: [source: string, interceptor: string];
}

/** Makes `@Transactional` work. The first to ask for it decides the settings. */
export function enableTransactions(registry: BeanDefinitionRegistry, settings: TransactionSettings): void {
  const { isWoven, managerName, order, beanNames } = settings;
  if (isWoven) enableLoadTimeWeaving(registry, settings, false);
  else enableAutoProxy(registry, 'infrastructure', settings);
  if (registry.containsBeanDefinition(ADVISOR)) return;
  function register(name: string, type: ClassLike, properties: Record<string, unknown>): void {
    const definition = infrastructure(type, settings);
    for (const [key, value] of Object.entries(properties)) if (value != null) definition.properties.add(key, value);
    if (isWoven && name === ADVISOR) definition.setAttribute(WOVEN, true);
    registry.registerBeanDefinition(name, definition);
  }
  const [source, interceptor] = beanNames;
  const transactionAttributeSource = new RuntimeBeanReference(source);
  const isXml = managerName !== undefined;
  register(
    LISTENER_FACTORY,
    isXml ? TransactionalEventListenerFactory : RestrictedTransactionalEventListenerFactory,
    {},
  );
  register(source, AnnotationTransactionAttributeSource, {
    // XML keeps the older rule, under which a method that is not public gets no transaction.
    publicMethodsOnly: isXml && !isWoven,
    rollbackOnAllExceptions: settings.rollsBackOnAll || undefined,
  });
  register(interceptor, TransactionInterceptor, {
    transactionAttributeSource,
    transactionManagerBeanName: managerName,
  });
  register(ADVISOR, BeanFactoryTransactionAttributeSourceAdvisor, {
    transactionAttributeSource,
    advice: new RuntimeBeanReference(interceptor),
    order,
  });
}

/** Turns on `@Transactional`. */
export const EnableTransactionManagement: AnnotationType<{
  proxyTargetClass?: boolean;
  mode?: AdviceMode;
  order?: int;
  rollbackOn?: RollbackOn;
}> = builtInAnnotation(
  'org.springframework.transaction.annotation.EnableTransactionManagement',
  {
    proxyTargetClass: false,
    mode: AdviceMode.PROXY,
    order: Ordered.LOWEST_PRECEDENCE,
    rollbackOn: RollbackOn.RUNTIME_EXCEPTIONS,
  },
  importing('org.springframework.transaction.annotation.TransactionManagementRegistrar'),
);

/** @java org.springframework.transaction.annotation */
export class TransactionManagementRegistrar implements ImportBeanDefinitionRegistrar {
  /** @internal */
  readonly playsConfiguration = true;

  registerBeanDefinitions(metadata: AnnotationMetadata, registry: BeanDefinitionRegistry): void {
    const found = findMerged(metadata.element, EnableTransactionManagement);
    if (!found) return;
    const { proxyTargetClass, mode, order, rollbackOn } = found.attributes;
    enableTransactions(registry, {
      origin: '@EnableTransactionManagement',
      source: found.source,
      proxyTargetClass,
      order,
      isWoven: mode === AdviceMode.ASPECTJ,
      rollsBackOnAll: rollbackOn === RollbackOn.ALL_EXCEPTIONS,
      beanNames: ['transactionAttributeSource', 'transactionInterceptor'],
    });
  }
}
