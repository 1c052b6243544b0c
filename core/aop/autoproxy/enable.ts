import { BeanDefinition, RootBeanDefinition, type BeanDefinitionRegistry } from '../../beans/index.ts';
import { Ordered, toClass, type ClassLike, type SourceRange } from '../../lang/index.ts';
import { AUTO_PROXY_CREATOR } from '../bean-access.ts';
import { DefaultContextLoadTimeWeaver, LOAD_TIME_WEAVER } from '../weaving/load-time-weaver.ts';
import { AspectJWeavingEnabler } from '../weaving/weaving-enabler.ts';
import {
  AnnotationAwareAspectJAutoProxyCreator,
  AspectJAwareAdvisorAutoProxyCreator,
  InfrastructureAdvisorAutoProxyCreator,
} from './advisor-creators.ts';

/** Each does all that the one before it does. */
const CREATORS: Record<'infrastructure' | 'advisors' | 'aspects', ClassLike> = {
  infrastructure: InfrastructureAdvisorAutoProxyCreator,
  advisors: AspectJAwareAdvisorAutoProxyCreator,
  aspects: AnnotationAwareAspectJAutoProxyCreator,
};

export interface Origin {
  origin: string;
  source?: SourceRange;
}

export interface AutoProxyOptions extends Origin {
  proxyTargetClass?: boolean;
  exposeProxy?: boolean;
  /** Regular expressions for the names of the `@Aspect` beans to use. */
  includePatterns?: string[];
}

export function infrastructure(type: ClassLike, { origin, source }: Origin): RootBeanDefinition {
  const definition = Object.assign(new RootBeanDefinition(type), { origin, source });
  definition.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
  return definition;
}

/** A context has one auto-proxy creator, however many ask for one: the ablest, with every setting that any turned on. */
export function enableAutoProxy(
  registry: BeanDefinitionRegistry,
  level: keyof typeof CREATORS,
  options: AutoProxyOptions,
): void {
  const isNew = !registry.containsBeanDefinition(AUTO_PROXY_CREATOR);
  const definition = isNew ? infrastructure(CREATORS[level], options) : registry.getBeanDefinition(AUTO_PROXY_CREATOR);
  const rankOf = (name: string | null): number =>
    Object.values(CREATORS).findIndex((each) => toClass(each).getName() === name);
  if (rankOf(definition.className) < Object.keys(CREATORS).indexOf(level)) definition.setBeanClass(CREATORS[level]);
  definition.properties.add('order', Ordered.HIGHEST_PRECEDENCE);
  if (options.proxyTargetClass) definition.properties.add('proxyTargetClass', true);
  if (options.exposeProxy) definition.properties.add('exposeProxy', true);
  if (options.includePatterns?.length) definition.properties.add('includePatterns', options.includePatterns);
  if (isNew) registry.registerBeanDefinition(AUTO_PROXY_CREATOR, definition);
}

const WEAVING_ENABLER = 'org.springframework.context.config.internalAspectJWeavingEnabler';

export function addLoadTimeWeaver(registry: BeanDefinitionRegistry, origin: Origin): void {
  if (!registry.containsBeanDefinition(LOAD_TIME_WEAVER))
    registry.registerBeanDefinition(LOAD_TIME_WEAVER, infrastructure(DefaultContextLoadTimeWeaver, origin));
}

/** Without `weavesAspects`, only the advisors whose definitions are marked `WOVEN` are woven in. */
export function enableLoadTimeWeaving(
  registry: BeanDefinitionRegistry,
  origin: Origin,
  weavesAspects: boolean = true,
): void {
  const isNew = !registry.containsBeanDefinition(WEAVING_ENABLER);
  const definition = isNew
    ? infrastructure(AspectJWeavingEnabler, origin)
    : registry.getBeanDefinition(WEAVING_ENABLER);
  if (isNew || weavesAspects) definition.properties.add('weaveAspects', weavesAspects);
  if (isNew) registry.registerBeanDefinition(WEAVING_ENABLER, definition);
}
