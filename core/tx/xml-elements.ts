// The elements of the tx namespace.
import { infrastructure } from '../aop/index.ts';
import { ManagedMap, RuntimeBeanReference, TypedStringValue, type BeanDefinition } from '../beans/index.ts';
import { toClass } from '../lang/index.ts';
import type { ElementHandler, ElementHandlers, ParserContext, XmlElement } from '../xml/index.ts';
import { NameMatchTransactionAttributeSource } from './attributes/sources.ts';
import { AnnotationTransactionAttributeSource } from './attributes/transactional.ts';
import { enableTransactions } from './enable.ts';
import { TransactionInterceptor } from './interceptor/interceptor.ts';

const DEFAULT_MANAGER = 'transactionManager';

const annotationDrivenElement: ElementHandler = {
  parse(element, context) {
    const [source, interceptor] = [toClass(AnnotationTransactionAttributeSource), toClass(TransactionInterceptor)];
    enableTransactions(context.registry, {
      origin: element.origin,
      source: element.source,
      proxyTargetClass: element.isTrue('proxy-target-class'),
      isWoven: element.get('mode') === 'aspectj',
      order: element.has('order') ? context.text(element, 'order') : undefined,
      managerName: element.has('transaction-manager') ? context.text(element, 'transaction-manager') : DEFAULT_MANAGER,
      beanNames: [`${source.getName()}#0`, `${interceptor.getName()}#0`],
    });
  },
};

const adviceElement: ElementHandler = {
  parse(element, context) {
    const advice = context.define(element, TransactionInterceptor);
    const manager = element.has('transaction-manager')
      ? context.reference(element, 'transaction-manager')
      : new RuntimeBeanReference(DEFAULT_MANAGER).at(element.source);
    context.setProperty(advice, 'transactionManager', manager);
    context.setProperty(advice, 'transactionAttributeSource', attributeSource(element, context));
    if (context.containingBean) return advice;
    context.register(element, advice);
    return undefined;
  },
};

const jtaTransactionManagerElement: ElementHandler = {
  parse(element, context) {
    context.register(
      element,
      context.define(element, 'org.springframework.transaction.jta.JtaTransactionManager'),
      DEFAULT_MANAGER,
    );
  },
};

/** With no attributes of its own, it goes by `@Transactional`. */
function attributeSource(advice: XmlElement, context: ParserContext): BeanDefinition {
  const [attributes] = advice.childrenNamed('attributes');
  if (!attributes) return infrastructure(AnnotationTransactionAttributeSource, advice);
  const byName = new ManagedMap().at(attributes.source);
  for (const method of attributes.childrenNamed('method'))
    byName.put(context.text(method, 'name'), attributeText(method));
  const source = infrastructure(NameMatchTransactionAttributeSource, attributes);
  context.setProperty(source, 'nameMap', byName);
  return source;
}

function attributeText(method: XmlElement): TypedStringValue {
  const words = (attribute: string, prefix: string): string[] =>
    (method.get(attribute) ?? '').split(',').flatMap((word) => (word.trim() ? [prefix + word.trim()] : []));
  const text = [
    `PROPAGATION_${method.get('propagation') ?? 'REQUIRED'}`,
    ...words('isolation', 'ISOLATION_'),
    ...words('timeout', 'timeout_'),
    ...(method.isTrue('read-only') ? ['readOnly'] : []),
    ...words('rollback-for', '-'),
    ...words('no-rollback-for', '+'),
  ];
  return new TypedStringValue(text.join()).at(method.source);
}

export const TX_ELEMENTS: ElementHandlers = {
  'tx:annotation-driven': annotationDrivenElement,
  'tx:advice': adviceElement,
  'tx:jta-transaction-manager': jtaTransactionManagerElement,
};
