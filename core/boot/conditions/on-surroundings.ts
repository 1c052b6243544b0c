// The conditions that do not depend on other beans.
import { judged, type AttributesOf, type Judgement } from '../../annotations/index.ts';
import { StandardBeanExpressionResolver } from '../../context/expression-resolver.ts';
import { Ordered, toClass, type Class, type int } from '../../lang/index.ts';
import { packageOf } from '../../lang/names.ts';
import { untraced } from '../../trace/index.ts';
import { flag, text } from '../properties/binder.ts';
import { unfilledPartOf } from '../reading.ts';
import { ConditionalOnMissingClass, type PropertyTest } from './annotations.ts';
import { allOf, assumed, OwnCondition, type Question } from './spring-boot-condition.ts';

type PropertyAttributes = AttributesOf<PropertyTest<string | boolean>>;

/** @java org.springframework.boot.autoconfigure.condition */
export class OnPropertyCondition extends OwnCondition<PropertyAttributes> implements Ordered {
  getOrder(): int {
    return Ordered.HIGHEST_PRECEDENCE + 40;
  }

  /** @internal */
  protected answer({ around, attributes, isOnlyRead }: Question<PropertyAttributes>): Judgement {
    const { value, name, prefix, havingValue, matchIfMissing } = attributes;
    const wanted = String(havingValue);
    return allOf(
      [...value, ...name].map((each) => {
        const key = prefix.trim() ? `${prefix.trim().replace(/\.$/, '')}.${each}` : each;
        const actual = around.getEnvironment().getProperty(key);
        if (actual === null)
          return judged(matchIfMissing, `${key} is not set${matchIfMissing ? ', which matchIfMissing allows' : ''}`);
        if (isOnlyRead && unfilledPartOf(actual)) return assumed(`${key} is ${actual}, which is filled in later`);
        const holds = wanted ? actual.toLowerCase() === wanted.toLowerCase() : actual.toLowerCase() !== 'false';
        return judged(holds, `${key} is ${actual || 'empty'}${wanted && !holds ? `, not ${wanted}` : ''}`);
      }),
    );
  }
}

type ClassAttributes = { value: (Class | string)[]; name?: string[] };

/** @java org.springframework.boot.autoconfigure.condition */
export class OnClassCondition extends OwnCondition<ClassAttributes> implements Ordered {
  getOrder(): int {
    return Ordered.HIGHEST_PRECEDENCE;
  }

  /** @internal */
  protected answer({ around, annotation, attributes, isOnlyRead }: Question<ClassAttributes>): Judgement {
    const loader = around.getClassLoader();
    const isWanted = annotation !== toClass(ConditionalOnMissingClass);
    return allOf(
      [...attributes.value, ...(attributes.name ?? [])].map((each) => {
        const name = typeof each === 'string' ? each : each.getName();
        if (loader.find(name)) return judged(isWanted, `the class ${name} is there`);
        const isOwn = loader.classes().some((type) => type.getPackageName() === packageOf(name));
        if (isOnlyRead && !isOwn) return assumed(`only the libraries can tell whether ${name} is there`);
        // Not all of the JDK is here, but every JVM has it.
        if (isWanted && name.startsWith('java.')) return assumed(`${name} is assumed to be in the JDK`);
        return judged(!isWanted, `there is no class ${name}`);
      }),
    );
  }
}

/** @java org.springframework.boot.autoconfigure.condition */
export class OnExpressionCondition extends OwnCondition<{ value: string }> implements Ordered {
  getOrder(): int {
    return Ordered.LOWEST_PRECEDENCE - 20;
  }

  /** @internal */
  protected answer({ around, attributes, isOnlyRead }: Question<{ value: string }>): Judgement {
    const expression = around.getEnvironment().resolvePlaceholders(attributes.value);
    const callsCode = /\bT\s*\(|@|\bnew\b/.test(expression.replace(/'[^']*'/g, ''));
    if (isOnlyRead && (callsCode || unfilledPartOf(expression)))
      return assumed(`${expression} cannot be evaluated here`);
    const { spi } = around.factory;
    spi.beanExpressionResolver ??= new StandardBeanExpressionResolver();
    try {
      const result = untraced(() => spi.evaluate(expression.startsWith('#{') ? expression : `#{${expression}}`));
      return judged(result === true, `${expression} is ${String(result)}`);
    } catch (error) {
      if (!isOnlyRead) throw error;
      return assumed(`${expression} cannot be evaluated here`);
    }
  }
}

/** @java org.springframework.boot.autoconfigure.condition */
export class OnResourceCondition extends OwnCondition<{ resources: string[] }> implements Ordered {
  getOrder(): int {
    return Ordered.HIGHEST_PRECEDENCE + 20;
  }

  /** @internal */
  protected answer({ around, attributes, isOnlyRead }: Question<{ resources: string[] }>): Judgement {
    return allOf(
      attributes.resources.map((written) => {
        const location = around.getEnvironment().resolvePlaceholders(written);
        if (around.getResourceLoader().getResource(location).exists()) return judged(true, `${location} exists`);
        return isOnlyRead
          ? assumed(`a library or the build may have ${location}`)
          : judged(false, `there is no ${location}`);
      }),
    );
  }
}

type PlatformAttributes = { value?: string; range?: string };

export const JAVA_VERSIONS =
  'SEVENTEEN EIGHTEEN NINETEEN TWENTY TWENTY_ONE TWENTY_TWO TWENTY_THREE TWENTY_FOUR TWENTY_FIVE TWENTY_SIX';

/**
 * Answers for the web, the cloud platform, the kind of threads and the version of Java.
 * @java org.springframework.boot.autoconfigure.condition
 */
export class OnPlatformCondition extends OwnCondition<PlatformAttributes> implements Ordered {
  getOrder(): int {
    return Ordered.HIGHEST_PRECEDENCE + 20;
  }

  /** @internal */
  protected answer({
    around,
    annotation,
    attributes: { value, range },
    isOnlyRead,
  }: Question<PlatformAttributes>): Judgement {
    const environment = around.getEnvironment();
    const subject = annotation.getSimpleName().replace('ConditionalOn', '');
    if (subject === 'Threading') {
      const kind = flag(environment, 'spring.threads.virtual.enabled') ? 'VIRTUAL' : 'PLATFORM';
      return judged(value === kind, `the threads are ${kind.toLowerCase()} threads`);
    }
    if (isOnlyRead) return assumed('that depends on how the application is built and where it runs');
    if (subject === 'CloudPlatform') {
      const platform = text(environment, 'spring.main.cloud-platform') ?? 'none';
      return judged(value === platform.toUpperCase(), `the cloud platform is ${platform}`);
    }
    if (subject !== 'Java') return judged(subject.startsWith('Not'), 'this is not a web application');
    const isReached = JAVA_VERSIONS.split(' ').indexOf(value ?? '') <= JAVA_VERSIONS.split(' ').indexOf('TWENTY_ONE');
    return judged(isReached === (range === 'EQUAL_OR_NEWER'), 'this is Java 21');
  }
}
