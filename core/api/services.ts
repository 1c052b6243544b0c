export {
  Async,
  AsyncAnnotationBeanPostProcessor,
  ConcurrentTaskExecutor,
  ConcurrentTaskScheduler,
  CronExpression,
  CronTrigger,
  EnableAsync,
  EnableScheduling,
  PeriodicTrigger,
  Scheduled,
  ScheduledAnnotationBeanPostProcessor,
  ScheduledTaskRegistrar,
  Schedules,
  SimpleAsyncTaskExecutor,
  SimpleAsyncUncaughtExceptionHandler,
  SyncTaskExecutor,
  TaskRejectedException,
  Thread,
  ThreadPoolTaskExecutor,
  ThreadPoolTaskScheduler,
  TimeUnit,
} from '../scheduling/index.ts';
export type {
  AsyncConfigurer,
  AsyncTaskExecutor,
  AsyncUncaughtExceptionHandler,
  Future,
  SchedulingConfigurer,
  TaskDecorator,
  TaskExecutor,
  TaskScheduler,
  Trigger,
  TriggerContext,
} from '../scheduling/index.ts';
export {
  Cacheable,
  CacheConfig,
  CacheEvict,
  CachePut,
  Caching,
  CompositeCacheManager,
  ConcurrentMapCache,
  ConcurrentMapCacheManager,
  EnableCaching,
  NoOpCacheManager,
  SimpleCacheManager,
  SimpleKey,
  SimpleKeyGenerator,
  SimpleValueWrapper,
} from '../cache/index.ts';
export type {
  Cache,
  CacheErrorHandler,
  CacheManager,
  CacheOperationInvocationContext,
  CacheResolver,
  CachingConfigurer,
  KeyGenerator,
  ValueWrapper,
} from '../cache/index.ts';
export {
  EnableResilientMethods,
  MethodRetryEvent,
  Retryable,
  RetryException,
  RetryPolicy,
  RetryTemplate,
} from '../retry/index.ts';
export type { MethodRetryPredicate, RetryListener } from '../retry/index.ts';
export * from '../util/index.ts';
import { CACHE_ELEMENTS } from '../cache/xml-elements.ts';
import { TASK_ELEMENTS } from '../scheduling/xml-elements.ts';
import { supportElements } from '../xml/index.ts';

supportElements(TASK_ELEMENTS, CACHE_ELEMENTS);
