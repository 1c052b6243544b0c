// The elements of the task namespace.
import { infrastructure } from '../aop/index.ts';
import { ManagedList, type BeanDefinition } from '../beans/index.ts';
import type { ClassLike } from '../lang/index.ts';
import type { ElementHandler, ElementHandlers, ParserContext, XmlElement } from '../xml/index.ts';
import { ASYNC_PROCESSOR, enableAsync, noteWeaving } from './async/enable.ts';
import { TaskExecutorFactoryBean } from './executors/pools.ts';
import { enableScheduling } from './scheduled/enable.ts';
import { ThreadPoolTaskScheduler } from './scheduled/schedulers.ts';
import { ContextLifecycleScheduledTaskRegistrar, ScheduledMethodTask } from './scheduled/xml-tasks.ts';

const given = (element: XmlElement, attribute: string): boolean => !!element.get(attribute)?.trim();

const annotationDrivenElement: ElementHandler = {
  parse(element, context) {
    if (context.registry.containsBeanDefinition(ASYNC_PROCESSOR)) {
      const related = [
        { message: 'The other one.', source: context.registry.getBeanDefinition(ASYNC_PROCESSOR).source },
      ];
      const fix = { title: 'Keep one of them.' };
      throw context.error({
        message: `A context may have only one <${element.tag}>.`,
        source: element.source,
        related,
        fix,
      });
    }
    const named = (attribute: string): unknown =>
      given(element, attribute) ? context.reference(element, attribute) : undefined;
    const isWoven = element.get('mode') === 'aspectj';
    if (isWoven) noteWeaving(element.source);
    enableAsync(context.registry, element, {
      executor: named('executor'),
      exceptionHandler: named('exception-handler'),
      proxyTargetClass: element.isTrue('proxy-target-class') || isWoven || undefined,
    });
    enableScheduling(context.registry, element, named('scheduler'));
  },
};

/** `properties` leads from each attribute to the property that it sets. */
function poolElement(type: ClassLike, properties: Record<string, string>): ElementHandler {
  return {
    parse(element, context) {
      const definition = context.define(element, type);
      setTexts(element, context, definition, properties);
      if (context.containingBean) return definition;
      context.register(element, definition);
      return undefined;
    },
  };
}

function setTexts(
  element: XmlElement,
  context: ParserContext,
  definition: BeanDefinition,
  properties: Record<string, string>,
): void {
  for (const [attribute, property] of Object.entries(properties))
    if (given(element, attribute)) context.setProperty(definition, property, context.text(element, attribute));
}

const schedulerElement = poolElement(ThreadPoolTaskScheduler, { 'pool-size': 'poolSize' });
const executorElement = poolElement(TaskExecutorFactoryBean, {
  'pool-size': 'poolSize',
  'queue-capacity': 'queueCapacity',
  'keep-alive': 'keepAliveSeconds',
  'rejection-policy': 'rejectedExecutionHandler',
});

const scheduledTasksElement: ElementHandler = {
  parse(element, context) {
    const registrar = context.define(element, ContextLifecycleScheduledTaskRegistrar);
    registrar.lazyInit = false;
    if (given(element, 'scheduler'))
      context.setProperty(registrar, 'taskScheduler', context.reference(element, 'scheduler'));
    const tasks = new ManagedList().at(element.source);
    for (const child of element.childrenNamed('scheduled'))
      context.attempt(() => tasks.add(taskOf(child, context)), child);
    context.setProperty(registrar, 'tasks', tasks);
    context.register(element, registrar);
  },
};

function taskOf(element: XmlElement, context: ParserContext): BeanDefinition {
  const hasTrigger = given(element, 'cron') || given(element, 'trigger');
  const fault = hasTrigger
    ? given(element, 'initial-delay') && 'takes no initial-delay beside cron or trigger'
    : !given(element, 'fixed-delay') &&
      !given(element, 'fixed-rate') &&
      'needs one of cron, fixed-delay, fixed-rate and trigger';
  if (fault) throw context.error({ message: `<${element.tag}> ${fault}.`, source: element.source });
  const task = infrastructure(ScheduledMethodTask, element);
  context.setProperty(task, 'target', context.reference(element, 'ref'));
  setTexts(element, context, task, {
    method: 'method',
    'initial-delay': 'initialDelay',
    'fixed-delay': 'fixedDelay',
    'fixed-rate': 'fixedRate',
    cron: 'cron',
  });
  if (given(element, 'trigger')) context.setProperty(task, 'trigger', context.reference(element, 'trigger'));
  return task;
}

export const TASK_ELEMENTS: ElementHandlers = {
  'task:annotation-driven': annotationDrivenElement,
  'task:scheduled-tasks': scheduledTasksElement,
  'task:scheduler': schedulerElement,
  'task:executor': executorElement,
};
