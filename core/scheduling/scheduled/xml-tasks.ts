import { ultimateTargetClass } from '../../aop/index.ts';
import type { InitializingBean, SmartInitializingSingleton } from '../../beans/index.ts';
import { didYouMean, isHollowObject, nearestName, NoSuchMethodException, type long } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { bookingOf, CRON_DISABLED, ScheduledTaskRegistrar, type Booking } from './registrar.ts';
import type { Timing } from './schedulers.ts';
import { CronTrigger, type Trigger } from './triggers.ts';

/**
 * What `<task:scheduled>` defines. A value that is unknown here gives no timing.
 * @java org.springframework.scheduling.config
 */
export class ScheduledMethodTask implements InitializingBean {
  /** @internal */
  bookings: Booking[] = [];
  readonly #timings: Timing[] = [];
  #target: unknown;
  #method = '';
  #initialDelay = 0;

  setTarget(target: unknown): void {
    this.#target = target;
  }
  setMethod(method: string): void {
    this.#method = method;
  }
  /** It has to be set before the period. */
  setInitialDelay(millis: long): void {
    this.#initialDelay = isHollowObject(millis) ? 0 : millis;
  }
  setFixedDelay(period: long): void {
    if (!isHollowObject(period)) this.#timings.push({ kind: 'delay', period, initialDelay: this.#initialDelay });
  }
  setFixedRate(period: long): void {
    if (!isHollowObject(period)) this.#timings.push({ kind: 'rate', period, initialDelay: this.#initialDelay });
  }
  setCron(cron: string): void {
    if (!isHollowObject(cron) && cron !== CRON_DISABLED) this.setTrigger(new CronTrigger(cron));
  }
  setTrigger(trigger: Trigger): void {
    if (!isHollowObject(trigger)) this.#timings.push({ kind: 'trigger', trigger });
  }

  afterPropertiesSet(): void {
    const [target, name] = [this.#target, this.#method];
    const type = ultimateTargetClass(target);
    const method = type.methodsNamed(name).find((each) => each.isPublic() && each.getParameterCount() === 0);
    if (method) {
      const subject = { ...tracer?.beanOf(target), source: method.source };
      this.bookings = this.#timings.map((timing) => bookingOf(target, method, timing, subject));
    } else if (!type.hasUnknownSupertypes()) {
      const nearest = nearestName(
        name,
        type.getMethods().map((each) => each.getName()),
      );
      throw new NoSuchMethodException(
        `${type.getSimpleName()} has no public method ${name} without parameters.`,
      ).diagnosed({
        code: 'unknown-method',
        subject: name,
        fix: nearest && nearest !== name ? didYouMean(nearest) : undefined,
      });
    }
  }
}

/**
 * What `<task:scheduled-tasks>` defines. It starts its tasks once all singletons exist.
 * @java org.springframework.scheduling.config
 */
export class ContextLifecycleScheduledTaskRegistrar
  extends ScheduledTaskRegistrar
  implements SmartInitializingSingleton
{
  setTasks(tasks: ScheduledMethodTask[]): void {
    for (const booking of tasks.flatMap((each) => (each instanceof ScheduledMethodTask ? each.bookings : [])))
      this.book(booking);
  }
  override afterPropertiesSet(): void {}
  afterSingletonsInstantiated(): void {
    this.scheduleTasks();
  }
}
