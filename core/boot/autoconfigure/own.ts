// Spring Boot's own auto-configurations for placeholders, binding, messages and aspects.
import {
  Conditional,
  Import,
  judged,
  factoryBehind,
  using,
  type AnnotationMetadata,
  type Condition,
  type ConditionContext,
  type ImportBeanDefinitionRegistrar,
  type Judgement,
} from '../../annotations/index.ts';
import { enableAutoProxy } from '../../aop/index.ts';
import type { BeanDefinitionRegistry, ConfigurableListableBeanFactory } from '../../beans/index.ts';
import {
  PropertySourcesPlaceholderConfigurer,
  ResourceBundleMessageSource,
  type Environment,
  type EnvironmentAware,
  type MessageSource,
} from '../../context/index.ts';
import { Ordered, type Class } from '../../lang/index.ts';
import { ConditionalOnBooleanProperty, ConditionalOnMissingBean } from '../conditions/annotations.ts';
import { EnableConfigurationProperties } from '../properties/annotations.ts';
import { flag, list } from '../properties/binder.ts';
import { isOnlyRead } from '../reading.ts';
import { AutoConfigureOrder } from './annotations.ts';
import { autoConfiguration, classes } from './declared.ts';
import { serviceAutoConfigurations } from './services.ts';
import { proxySettings, TransactionAutoConfiguration, TransactionsRegistrar } from './transactions.ts';

/** @java org.springframework.boot.autoconfigure.context */
export class ConfigurationPropertiesAutoConfiguration {}

/** A value that no file has may come from the deployment of an application that is only read. */
class ApplicationPlaceholderConfigurer extends PropertySourcesPlaceholderConfigurer {
  override postProcessBeanFactory(factory: ConfigurableListableBeanFactory): void {
    this.isIncomplete ||= isOnlyRead(factoryBehind(factory));
    super.postProcessBeanFactory(factory);
  }
}

/** @java org.springframework.boot.autoconfigure.context */
export class PropertyPlaceholderAutoConfiguration {
  static propertySourcesPlaceholderConfigurer(): PropertySourcesPlaceholderConfigurer {
    return new ApplicationPlaceholderConfigurer();
  }
}

const bundlesOf = (environment: Environment): string[] => list(environment, 'spring.messages.basename') ?? ['messages'];

/** @java org.springframework.boot.autoconfigure.context */
export class ResourceBundleCondition implements Condition {
  matches(context: ConditionContext): boolean {
    return this.judge(context).verdict === 'matched';
  }

  /** @internal */
  judge(context: ConditionContext): Judgement {
    const files = bundlesOf(context.getEnvironment()).map((name) => `${name.replaceAll('.', '/')}.properties`);
    const found = files.find((file) => context.getClassLoader().locate(file).length > 0);
    return judged(found !== undefined, found ? `there is ${found}` : `there is no ${files.join(' or ')}`);
  }
}

/** @java org.springframework.boot.autoconfigure.context */
export class MessageSourceAutoConfiguration {
  messageSource(environment: Environment): MessageSource {
    const source = new ResourceBundleMessageSource();
    source.setBasenames(...bundlesOf(environment));
    source.setFallbackToSystemLocale(flag(environment, 'spring.messages.fallback-to-system-locale') ?? true);
    source.setAlwaysUseMessageFormat(flag(environment, 'spring.messages.always-use-message-format') ?? false);
    source.setUseCodeAsDefaultMessage(flag(environment, 'spring.messages.use-code-as-default-message') ?? false);
    return source;
  }
}

/**
 * Applies `@Aspect` beans, with class proxies unless `spring.aop.proxy-target-class` is false.
 * @java org.springframework.boot.autoconfigure.aop
 */
export class AopAutoConfiguration {}

/** @java org.springframework.boot.autoconfigure.aop */
export class AspectsRegistrar implements ImportBeanDefinitionRegistrar, EnvironmentAware {
  #environment!: Environment;

  setEnvironment(environment: Environment): void {
    this.#environment = environment;
  }

  registerBeanDefinitions(_metadata: AnnotationMetadata, registry: BeanDefinitionRegistry): void {
    enableAutoProxy(registry, 'aspects', proxySettings(registry, this.#environment));
  }
}

let own: Class[] | undefined;

export function ownAutoConfigurations(): Class[] {
  const first = using(AutoConfigureOrder, { value: Ordered.HIGHEST_PRECEDENCE });
  return (own ??= [
    autoConfiguration(ConfigurationPropertiesAutoConfiguration, [using(EnableConfigurationProperties, {})]),
    autoConfiguration(PropertyPlaceholderAutoConfiguration, [first], {
      propertySourcesPlaceholderConfigurer: [using(ConditionalOnMissingBean, { search: 'CURRENT' })],
    }),
    autoConfiguration(
      MessageSourceAutoConfiguration,
      [
        first,
        using(Conditional, { value: classes(ResourceBundleCondition) }),
        using(ConditionalOnMissingBean, { name: 'messageSource', search: 'CURRENT' }),
      ],
      { messageSource: [] },
    ),
    autoConfiguration(AopAutoConfiguration, [
      using(ConditionalOnBooleanProperty, { name: 'spring.aop.auto', matchIfMissing: true }),
      using(Import, { value: classes(AspectsRegistrar) }),
    ]),
    ...serviceAutoConfigurations(),
    autoConfiguration(TransactionAutoConfiguration, [using(Import, { value: classes(TransactionsRegistrar) })]),
  ]);
}
