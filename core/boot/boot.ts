// A Spring Boot application that has no `main` to run is started for the user, as `SpringApplication.run` would.
import { findMerged } from '../annotations/index.ts';
import { infrastructure } from '../aop/index.ts';
import type { StringValueResolver } from '../beans/index.ts';
import type { ConfigurableEnvironment, GenericApplicationContext } from '../context/index.ts';
import { Throwable, type Class } from '../lang/index.ts';
import { tracer } from '../trace/index.ts';
import './index.ts';
import { SpringApplication } from './application/spring-application.ts';
import { Startup } from './application/startup.ts';
import { AUTOCONFIGURE, EnableAutoConfiguration } from './autoconfigure/annotations.ts';

export { parsedYaml } from './config/documents.ts';

export function isBootApplication(type: Class): boolean {
  return type.descriptor.kind === 'class' && findMerged(type, EnableAutoConfiguration) !== undefined;
}

/**
 * `load` registers the sources, and says whether the context can be refreshed. Overriding was switched off in Boot 2.1
 * and cycles in 2.6, and a project that `mayBeOld` may be older than either.
 */
export function startApplication(
  context: GenericApplicationContext,
  source: Class,
  mayBeOld: boolean,
  load: () => boolean,
): void {
  const application = new SpringApplication(source);
  const factory = context.getDefaultListableBeanFactory();
  if (mayBeOld && source.isHollow()) {
    application.setAllowCircularReferences(factory.isAllowCircularReferences());
    application.setAllowBeanDefinitionOverriding(factory.isAllowBeanDefinitionOverriding());
  }
  const startup = new Startup(application, []);
  try {
    if (source.isHollow()) allowForUnseen(context, source);
    startup.prepareEnvironment(context.getEnvironment());
    startup.prepareContext(context);
    if (load()) startup.start(context);
  } catch (error) {
    throw startup.fail(error);
  }
}

/** The starters of an application that is only read have beans, and its deployment has properties. */
function allowForUnseen(context: GenericApplicationContext, application: Class): void {
  const factory = context.getDefaultListableBeanFactory();
  const { unseen } = factory.spi;
  context.getEnvironment().setIgnoreUnresolvableNestedPlaceholders(true);
  factory.addEmbeddedValueResolver(deploymentResolver(context.getEnvironment()));
  unseen.allowPlaceholders('${');
  unseen.scan = { description: "Spring Boot's auto-configuration", source: application.source };
  const origin = {
    origin: '@EnableAutoConfiguration',
    source: findMerged(application, EnableAutoConfiguration)?.source,
  };
  factory.registerBeanDefinition(
    '(auto-configuration)',
    infrastructure(factory.getBeanClassLoader().resolve(`${AUTOCONFIGURE}.AutoConfiguredBeans`), origin),
  );
}

/** Boot fails on a placeholder with no value, but a deployment may give one that no file does. So it is a warning. */
function deploymentResolver(environment: ConfigurableEnvironment): StringValueResolver {
  return {
    resolveStringValue: (text) => environment.resolvePlaceholders(text),
    resolveAt(text, where) {
      try {
        return environment.resolveAt(text, where);
      } catch (error) {
        if (!(error instanceof Throwable && error.diagnosis)) throw error;
        const message = `${error.diagnosis.message} Spring Boot will not start unless the deployment supplies it.`;
        tracer?.problem('warning', { ...error.diagnosis, message }, { bean: where.bean });
        return text;
      }
    },
  };
}
