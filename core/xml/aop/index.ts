// The elements of the aop namespace.
import {
  AspectAdviceFactoryBean,
  AspectJExpressionPointcut,
  AspectJPointcutAdvisor,
  createScopedProxy,
  DeclareParentsAdvisor,
  DefaultBeanFactoryPointcutAdvisor,
  enableAutoProxy,
  type AutoProxyOptions,
} from '../../aop/index.ts';
import { BeanDefinition, RuntimeBeanNameReference } from '../../beans/index.ts';
import { CLASS, type ClassLike } from '../../lang/index.ts';
import type { ElementHandler, ElementHandlers } from '../reading/handlers.ts';
import type { ParserContext } from '../reading/parser-context.ts';
import type { XmlElement } from '../syntax/element.ts';

const aspectjAutoproxyElement: ElementHandler = {
  parse(element, context) {
    const includePatterns = element.childrenNamed('include').map((include) => include.get('name') ?? '');
    enableAutoProxy(context.registry, 'aspects', { ...proxySettings(element), includePatterns });
  },
};

const scopedProxyElement: ElementHandler = {
  decorate: (element, holder, context) =>
    createScopedProxy(
      holder,
      context.registry,
      !element.has('proxy-target-class') || element.isTrue('proxy-target-class'),
    ),
};

const configElement: ElementHandler = {
  parse(element, context) {
    enableAutoProxy(context.registry, 'advisors', proxySettings(element));
    for (const child of element.children) {
      context.attempt(() => {
        if (child.name === 'pointcut') parsePointcut(child, context);
        if (child.name === 'advisor') parseAdvisor(child, context);
        if (child.name === 'aspect') parseAspect(child, context);
      }, child);
    }
  },
};

function proxySettings(element: XmlElement): AutoProxyOptions {
  const { origin, source } = element;
  return {
    origin,
    source,
    proxyTargetClass: element.isTrue('proxy-target-class'),
    exposeProxy: element.isTrue('expose-proxy'),
  };
}

/** The defaults of the file do not apply to it. */
function define(element: XmlElement, context: ParserContext, type: ClassLike): BeanDefinition {
  return Object.assign(context.define(element, type), { lazyInit: null });
}

function pointcutDefinition(element: XmlElement, context: ParserContext, attribute: string): BeanDefinition {
  const pointcut = define(element, context, AspectJExpressionPointcut);
  pointcut.setScope('prototype');
  pointcut.setSynthetic(true);
  context.setProperty(pointcut, 'expression', context.text(element, attribute));
  return pointcut;
}

function parsePointcut(element: XmlElement, context: ParserContext): void {
  context.register(element, pointcutDefinition(element, context, 'expression'));
}

function pointcutOf(element: XmlElement, context: ParserContext): unknown {
  if (element.has('pointcut') === element.has('pointcut-ref')) {
    throw context.error({
      message: `<${element.tag}> needs either pointcut or pointcut-ref, and has ${element.has('pointcut') ? 'both' : 'neither'}.`,
      source: element.source,
      fix: { title: 'Write the expression in pointcut, or name an <aop:pointcut> in pointcut-ref.' },
    });
  }
  if (element.has('pointcut-ref')) return context.reference(element, 'pointcut-ref');
  const pointcut = pointcutDefinition(element, context, 'pointcut');
  pointcut.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
  return pointcut;
}

function nameIn(element: XmlElement, context: ParserContext, attribute: string): RuntimeBeanNameReference {
  return new RuntimeBeanNameReference(context.beanName(element, attribute)).at(element.sourceOf(attribute));
}

function parseAdvisor(element: XmlElement, context: ParserContext): void {
  const advisor = define(element, context, DefaultBeanFactoryPointcutAdvisor);
  context.setProperty(advisor, 'adviceBeanName', nameIn(element, context, 'advice-ref'));
  if (element.has('order')) context.setProperty(advisor, 'order', context.text(element, 'order'));
  context.setProperty(advisor, 'pointcut', pointcutOf(element, context));
  context.register(element, advisor);
}

function parseAspect(aspect: XmlElement, context: ParserContext): void {
  for (const each of aspect.childrenNamed('declare-parents')) parseDeclareParents(each, context);
  aspect.children.forEach((each, position) => {
    if (/^(before|after|around)/.test(each.name)) parseAdvice(each, aspect, position, context);
  });
  for (const each of aspect.childrenNamed('pointcut')) parsePointcut(each, context);
}

function parseAdvice(element: XmlElement, aspect: XmlElement, position: number, context: ParserContext): void {
  const advice = define(element, context, AspectAdviceFactoryBean);
  advice.setOptions({ synthetic: true, role: BeanDefinition.ROLE_INFRASTRUCTURE });
  context.setProperty(advice, 'kind', element.name);
  context.setProperty(advice, 'aspectName', nameIn(aspect, context, 'ref'));
  context.setProperty(advice, 'methodName', context.text(element, 'method'));
  context.setProperty(advice, 'outcomeName', element.get('returning') ?? element.get('throwing') ?? '');
  context.setProperty(advice, 'argumentNames', element.get('arg-names') ?? '');
  context.setProperty(advice, 'declarationOrder', position);
  context.setProperty(advice, 'pointcut', pointcutOf(element, context));

  const advisor = define(element, context, AspectJPointcutAdvisor);
  advisor.arguments.addGenericArgumentValue(advice);
  if (aspect.has('order')) context.setProperty(advisor, 'order', context.text(aspect, 'order'));
  context.register(element, advisor);
}

function parseDeclareParents(element: XmlElement, context: ParserContext): void {
  if (!element.has('default-impl') && !element.has('delegate-ref')) {
    const message = `<${element.tag}> does not say what implements the interface.`;
    throw context.error({ message, source: element.source, fix: { title: 'Add default-impl or delegate-ref.' } });
  }
  const advisor = define(element, context, DeclareParentsAdvisor);
  const values = [
    context.text(element, 'implement-interface', CLASS),
    context.text(element, 'types-matching'),
    element.has('default-impl')
      ? context.text(element, 'default-impl', CLASS)
      : context.reference(element, 'delegate-ref'),
  ];
  values.forEach((value, index) => advisor.arguments.addIndexedArgumentValue(index, value));
  context.register(element, advisor);
}

export const AOP_ELEMENTS: ElementHandlers = {
  'aop:aspectj-autoproxy': aspectjAutoproxyElement,
  'aop:scoped-proxy': scopedProxyElement,
  'aop:config': configElement,
};
