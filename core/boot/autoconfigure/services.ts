// Spring Boot's own auto-configurations for executors, scheduling and caching.
import {
  Conditional,
  judged,
  Lazy,
  using,
  type ConditionContext,
  ConfigurationPhase,
  type ConfigurationCondition,
  type Judgement,
} from '../../annotations/index.ts';
import type { BeanFactory } from '../../beans/index.ts';
import { ConcurrentMapCacheManager, NoOpCacheManager, CACHE_ADVISOR, type CacheManager } from '../../cache/index.ts';
import type { Environment, Executor } from '../../context/index.ts';
import { Duration } from '../../jdk/index.ts';
import { ClassLoader, classOf, type Class } from '../../lang/index.ts';
import {
  SCHEDULED_PROCESSOR,
  ThreadPoolTaskExecutor,
  ThreadPoolTaskScheduler,
  type AsyncConfigurer,
  type ExecutorConfigurationSupport,
  type TaskDecorator,
  type TaskScheduler,
} from '../../scheduling/index.ts';
import { tracer, untraced } from '../../trace/index.ts';
import { ConditionalOnBean, ConditionalOnMissingBean } from '../conditions/annotations.ts';
import { flag, list, setting, text } from '../properties/binder.ts';
import { AutoConfigureAfter } from './annotations.ts';
import { autoConfiguration, classes } from './declared.ts';

const EXECUTOR = 'applicationTaskExecutor';

const count = (environment: Environment, key: string): number | null =>
  setting(environment, key, ClassLoader.builtIn.resolve('java.lang.Integer')) as number | null;

/** `prefix` is `spring.task.execution` or `spring.task.scheduling`. */
function configure(
  pool: ExecutorConfigurationSupport,
  environment: Environment,
  factory: BeanFactory,
  prefix: string,
  threads: string,
): void {
  pool.setThreadNamePrefix(text(environment, `${prefix}.thread-name-prefix`) ?? threads);
  pool.setWaitForTasksToCompleteOnShutdown(flag(environment, `${prefix}.shutdown.await-termination`) ?? false);
  const period = setting(environment, `${prefix}.shutdown.await-termination-period`, Duration);
  if (period) pool.setAwaitTerminationMillis(Number(period.toMillis()));
  const decorator = factory.getBeanProvider(classOf<TaskDecorator>()).getIfUnique();
  if (decorator) pool.setTaskDecorator(decorator);
}

/** @java org.springframework.boot.autoconfigure.task */
export class OnExecutorCondition implements ConfigurationCondition {
  getConfigurationPhase(): ConfigurationPhase {
    return ConfigurationPhase.REGISTER_BEAN;
  }

  matches(context: ConditionContext): boolean {
    return this.judge(context).verdict === 'matched';
  }

  /** @internal */
  judge(context: ConditionContext): Judgement {
    const factory = context.getBeanFactory();
    const isCandidate = (name: string): boolean =>
      !factory.containsBeanDefinition(name) || factory.getBeanDefinition(name).isDefaultCandidate();
    const others = untraced(() => factory.getBeanNamesForType(classOf<Executor>(), true, false)).filter(isCandidate);
    if (others.length === 0) return judged(true, 'the application has no Executor of its own');
    const isForced = text(context.getEnvironment(), 'spring.task.execution.mode')?.toLowerCase() === 'force';
    return judged(
      isForced,
      isForced ? 'spring.task.execution.mode is force' : `the context already has ${others.join(', ')}`,
    );
  }
}

/** @java org.springframework.boot.autoconfigure.task */
export class ApplicationTaskExecutorAsyncConfigurer implements AsyncConfigurer {
  constructor(private readonly factory: BeanFactory) {}

  getAsyncExecutor(): Executor {
    return this.factory.getBean(EXECUTOR, classOf<Executor>());
  }
}

/**
 * Gives `@Async` a pool of `task-` threads, unless the application has an executor of its own.
 * @java org.springframework.boot.autoconfigure.task
 */
export class TaskExecutionAutoConfiguration {
  applicationTaskExecutor(environment: Environment, factory: BeanFactory): ThreadPoolTaskExecutor {
    const prefix = 'spring.task.execution';
    const executor = new ThreadPoolTaskExecutor();
    const limit = (key: string): number => count(environment, `${prefix}.pool.${key}`) ?? 2 ** 31 - 1;
    executor.setCorePoolSize(count(environment, `${prefix}.pool.core-size`) ?? 8);
    executor.setMaxPoolSize(limit('max-size'));
    executor.setQueueCapacity(limit('queue-capacity'));
    configure(executor, environment, factory, prefix, 'task-');
    return executor;
  }

  applicationTaskExecutorAsyncConfigurer(factory: BeanFactory): ApplicationTaskExecutorAsyncConfigurer {
    return new ApplicationTaskExecutorAsyncConfigurer(factory);
  }
}

/**
 * Gives `@Scheduled` a `scheduling-` thread, unless the application has a scheduler of its own.
 * @java org.springframework.boot.autoconfigure.task
 */
export class TaskSchedulingAutoConfiguration {
  taskScheduler(environment: Environment, factory: BeanFactory): ThreadPoolTaskScheduler {
    const prefix = 'spring.task.scheduling';
    const scheduler = new ThreadPoolTaskScheduler();
    scheduler.setPoolSize(count(environment, `${prefix}.pool.size`) ?? 1);
    configure(scheduler, environment, factory, prefix, 'scheduling-');
    return scheduler;
  }
}

/**
 * Gives `@EnableCaching` caches in memory, unless the application has a manager of its own.
 * @java org.springframework.boot.cache.autoconfigure
 */
export class CacheAutoConfiguration {
  cacheManager(environment: Environment): CacheManager {
    const type = text(environment, 'spring.cache.type')?.toLowerCase() ?? 'simple';
    if (type === 'none') return new NoOpCacheManager();
    if (type !== 'simple') {
      const message = `There is no ${type} cache here, so caches in memory take its place.`;
      tracer?.problem('info', { code: 'supplied-bean', subject: 'cacheManager', message });
    }
    return new ConcurrentMapCacheManager(...(list(environment, 'spring.cache.cache-names') ?? []));
  }
}

export function serviceAutoConfigurations(): Class[] {
  return [
    autoConfiguration(TaskExecutionAutoConfiguration, [using(Conditional, { value: classes(OnExecutorCondition) })], {
      [EXECUTOR]: [using(Lazy, {})],
      applicationTaskExecutorAsyncConfigurer: [
        using(Lazy, {}),
        using(ConditionalOnMissingBean, { value: classes(classOf<AsyncConfigurer>()) }),
      ],
    }),
    autoConfiguration(
      TaskSchedulingAutoConfiguration,
      [
        using(AutoConfigureAfter, { value: classes(TaskExecutionAutoConfiguration) }),
        using(ConditionalOnBean, { name: SCHEDULED_PROCESSOR }),
        using(ConditionalOnMissingBean, {
          value: classes(classOf<TaskScheduler>()),
          type: 'java.util.concurrent.ScheduledExecutorService',
        }),
      ],
      { taskScheduler: [] },
    ),
    autoConfiguration(
      CacheAutoConfiguration,
      [
        using(ConditionalOnBean, { name: CACHE_ADVISOR }),
        using(ConditionalOnMissingBean, { value: classes(classOf<CacheManager>()), name: 'cacheResolver' }),
      ],
      { cacheManager: [] },
    ),
  ];
}
