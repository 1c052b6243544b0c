// Conditions that combine those on their nested classes.
import {
  classesNestedIn,
  conditionsOn,
  ConfigurationPhase,
  objection,
  type ConditionContext,
  type ConfigurationCondition,
  Surroundings,
} from '../../annotations/index.ts';
import { getClass } from '../../lang/index.ts';
import { ConditionOutcome, SpringBootCondition } from './spring-boot-condition.ts';

/** @java org.springframework.boot.autoconfigure.condition */
export abstract class AbstractNestedCondition extends SpringBootCondition implements ConfigurationCondition {
  readonly #phase: ConfigurationPhase;

  constructor(configurationPhase: ConfigurationPhase) {
    super();
    this.#phase = configurationPhase;
  }

  getConfigurationPhase(): ConfigurationPhase {
    return this.#phase;
  }

  /** @internal */
  protected abstract holds(matched: number, all: number): boolean;

  getMatchOutcome(context: ConditionContext): ConditionOutcome {
    const type = getClass(this);
    const around = new Surroundings(context.getRegistry(), context.getEnvironment(), context.getResourceLoader());
    const members = classesNestedIn(type).filter((member) => conditionsOn(member).length > 0);
    const matched = members.filter((member) => !objection(around, member, this.#phase)).length;
    return new ConditionOutcome(
      this.holds(matched, members.length),
      `${matched} of ${members.length} nested conditions match`,
    );
  }
}

/** @java org.springframework.boot.autoconfigure.condition */
export abstract class AnyNestedCondition extends AbstractNestedCondition {
  /** @internal */
  protected holds(matched: number): boolean {
    return matched > 0;
  }
}

/** @java org.springframework.boot.autoconfigure.condition */
export abstract class AllNestedConditions extends AbstractNestedCondition {
  /** @internal */
  protected holds(matched: number, all: number): boolean {
    return matched === all;
  }
}

/** @java org.springframework.boot.autoconfigure.condition */
export abstract class NoneNestedConditions extends AbstractNestedCondition {
  /** @internal */
  protected holds(matched: number): boolean {
    return matched === 0;
  }
}
