import { element, flag, naming, required, text } from './rules.ts';
import type { ElementRule, NamespaceRules } from './rules.ts';

export const PROXY_TARGET_CLASS = flag('Whether proxies are subclasses, even of beans that have interfaces.');
export const ORDER = text('Its turn among other advice. A lower number is further out.');

const PROXIES = {
  'proxy-target-class': PROXY_TARGET_CLASS,
  'expose-proxy': flag('Whether AopContext.currentProxy() works inside a call.'),
};

const POINTCUT = {
  pointcut: naming('pointcut', 'An expression that picks the methods.'),
  'pointcut-ref': naming('bean', 'The id of a pointcut that picks the methods.'),
};

function advice(help: string, more: ElementRule['attributes'] = {}): ElementRule {
  return element(help, {
    attributes: {
      ...POINTCUT,
      method: required(naming('method', "The method of the aspect's bean to run.")),
      'arg-names': text("The names of that method's parameters, with commas between them."),
      ...more,
    },
  });
}

export const AOP: NamespaceRules = {
  config: element('Pointcuts, advisors and aspects. Each bean that they match gets a proxy.', {
    attributes: PROXIES,
    children: ['pointcut', 'advisor', 'aspect'],
    places: ['top'],
  }),
  'aspectj-autoproxy': element('Turns on the beans that are marked @Aspect.', {
    attributes: PROXIES,
    children: ['include'],
    places: ['top'],
  }),
  include: element('Limits the aspects to beans with certain names.', {
    attributes: { name: text('A regular expression for the name.') },
  }),
  'scoped-proxy': element('Hands out a proxy that finds the current instance of this bean on each call.', {
    attributes: { 'proxy-target-class': flag('Whether the proxy is a subclass. It is unless you say.') },
    places: ['bean'],
  }),
  pointcut: element('A named choice of methods.', {
    attributes: {
      id: required(text('The name that pointcut-ref uses.')),
      expression: required(POINTCUT.pointcut),
      type: { ...text('The language of the expression.'), removed: { version: '2.5', instead: 'Leave it out.' } },
    },
  }),
  advisor: element('Applies one advice bean to the methods that a pointcut picks.', {
    attributes: {
      id: text('The name of the advisor.'),
      'advice-ref': required(naming('bean', 'The advice, such as a tx:advice or a MethodInterceptor.')),
      ...POINTCUT,
      order: ORDER,
    },
  }),
  aspect: element('Makes the methods of a plain bean into advice.', {
    attributes: {
      id: text('The name of the aspect.'),
      ref: naming('bean', 'The bean that has the advice methods.'),
      order: ORDER,
    },
    children: ['pointcut', 'declare-parents', 'before', 'after', 'after-returning', 'after-throwing', 'around'],
  }),
  before: advice('Runs before the method.'),
  after: advice('Runs after the method, however it ends.'),
  'after-returning': advice('Runs after the method returns.', {
    returning: text('The parameter that is given the result.'),
  }),
  'after-throwing': advice('Runs after the method throws.', {
    throwing: text('The parameter that is given the exception.'),
  }),
  around: advice('Runs in the place of the method, and decides whether to proceed to it.'),
  'declare-parents': element('Gives matching beans one more interface.', {
    attributes: {
      'types-matching': required(text('A pattern for the classes that get it.')),
      'implement-interface': required(naming('class', 'The interface.')),
      'default-impl': naming('class', 'The class that implements it.'),
      'delegate-ref': naming('bean', 'The bean that implements it.'),
    },
  }),
};
