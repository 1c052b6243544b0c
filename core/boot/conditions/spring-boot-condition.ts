import {
  conditionsOn,
  judged,
  Surroundings,
  type AnnotatedTypeMetadata,
  type Condition,
  type ConditionContext,
  type Judgement,
  type Merged,
} from '../../annotations/index.ts';
import { Class, getClass, type Method } from '../../lang/index.ts';
import { isOnlyRead } from '../reading.ts';

/**
 * Whether a condition matched, and why.
 * @java org.springframework.boot.autoconfigure.condition
 */
export class ConditionOutcome {
  constructor(
    private readonly matches: boolean,
    private readonly message: string | null,
  ) {}

  static match(message: string | null = null): ConditionOutcome {
    return new ConditionOutcome(true, message);
  }
  static noMatch(message: string): ConditionOutcome {
    return new ConditionOutcome(false, message);
  }

  isMatch(): boolean {
    return this.matches;
  }
  getMessage(): string | null {
    return this.message;
  }
}

/**
 * A condition that says why it matched or did not.
 * @java org.springframework.boot.autoconfigure.condition
 */
export abstract class SpringBootCondition implements Condition {
  abstract getMatchOutcome(context: ConditionContext, metadata: AnnotatedTypeMetadata): ConditionOutcome;

  matches(context: ConditionContext, metadata: AnnotatedTypeMetadata): boolean {
    return this.getMatchOutcome(context, metadata).isMatch();
  }

  /** @internal */
  judge(context: Surroundings, metadata: AnnotatedTypeMetadata): Judgement {
    const outcome = this.getMatchOutcome(context, metadata);
    const said = outcome.getMessage()
      ? `says "${outcome.getMessage()}"`
      : outcome.isMatch()
        ? 'matches'
        : 'does not match';
    return judged(outcome.isMatch(), `${getClass(this).getSimpleName()} ${said}`);
  }
}

/** What one of Spring Boot's own conditions is asked. */
export interface Question<A> {
  around: Surroundings;
  element: Class | Method;
  annotation: Class;
  attributes: A;
  /** The application's libraries and its deployment are unseen. */
  isOnlyRead: boolean;
}

/** It answers for one annotation at a time. */
export abstract class OwnCondition<A> implements Condition {
  /** @internal */
  protected abstract answer(question: Question<A>): Judgement;

  matches(context: ConditionContext, metadata: AnnotatedTypeMetadata): boolean {
    const around = new Surroundings(context.getRegistry(), context.getEnvironment(), context.getResourceLoader());
    return conditionsOn(metadata.element as Class | Method)
      .filter(({ type }) => type.isInstance(this))
      .every(({ use }) => this.judge(around, metadata, use.via).verdict !== 'failed');
  }

  /** @internal */
  judge(around: Surroundings, metadata: AnnotatedTypeMetadata, use: Merged | null): Judgement {
    if (!use) return judged(true, 'it is given nothing to test');
    const element = metadata.element as Class | Method;
    const owner = element instanceof Class ? element : element.getDeclaringClass();
    const isRead = around.hasRegistry ? isOnlyRead(around.factory, owner) : owner.isHollow();
    return this.answer({ around, element, annotation: use.type, attributes: use.attributes as A, isOnlyRead: isRead });
  }
}

export function assumed(reason: string): Judgement {
  return { verdict: 'assumed', reason };
}

/** It fails if any does, and is assumed if any is. The reasons are those that decided it. */
export function allOf(parts: Judgement[]): Judgement {
  const verdict =
    (['failed', 'assumed'] as const).find((each) => parts.some((part) => part.verdict === each)) ?? 'matched';
  const reasons = parts.filter((part) => part.verdict === verdict).map(({ reason }) => reason);
  return { verdict, reason: reasons.join(' and ') || 'it is given nothing to test' };
}
