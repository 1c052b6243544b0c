// What is known of the namespaces that have no handler here: the beans that they register and those that they refer to.
import type { XmlElement } from '../syntax/element.ts';

/** The name of an element's bean when it has no id. */
const DEFAULT_NAMES: Readonly<Record<string, string>> = {
  'context:mbean-export': 'mbeanExporter',
  'context:mbean-server': 'mbeanServer',
  'tx:jta-transaction-manager': 'transactionManager',
  'batch:job-repository': 'jobRepository',
  'security:authentication-manager': 'org.springframework.security.authenticationManager',
  'data/mongo:mongo': 'mongo',
  'data/mongo:mongo-client': 'mongoClient',
  'data/mongo:db-factory': 'mongoDbFactory',
  'data/mongo:mapping-converter': 'mappingConverter',
  'data/mongo:template': 'mongoTemplate',
  'rabbit:connection-factory': 'rabbitConnectionFactory',
  'webflow-config:flow-registry': 'flowRegistry',
  'webflow-config:flow-executor': 'flowExecutor',
};

/** The other beans that an element registers, and that configuration is known to refer to. */
const ALSO_REGISTERED: Readonly<Record<string, readonly string[]>> = {
  'mvc:annotation-driven': ['mvcContentNegotiationManager', 'mvcUriComponentsContributor'],
  'mvc:resources': ['mvcResourceUrlProvider'],
  'mvc:view-resolvers': ['mvcViewResolver'],
  'security:http': [
    'springSecurityFilterChain',
    'org.springframework.security.filterChainProxy',
    'org.springframework.security.filterChains',
  ],
  'security:authentication-manager': ['org.springframework.security.authenticationManager'],
  'security/oauth2:authorization-server': [
    'oauth2TokenGranter',
    'oauth2AuthorizationCodeServices',
    'oauth2AuthorizationRequestManager',
    'oauth2AuthorizationEndpoint',
    'oauth2TokenEndpoint',
    'oauth2HandlerMapping',
  ],
  'data/mongo:mongo-client': ['mongo'],
};

/** In Spring's own namespaces, the attributes that name a bean though they do not end in `-ref`. */
const REFERENCES: ReadonlySet<string> = new Set(
  `data-source transaction-manager connection-factory task-executor executor scheduler cache-manager key-generator
   conversion-service validator content-negotiation-manager message-converter destination-resolver error-handler
   job-repository reader processor writer incrementer channel input-channel output-channel request-channel reply-channel
   error-channel discard-channel default-output-channel flow-registry flow-builder-services view-factory-creator`.split(
    /\s+/,
  ),
);

function keyOf({ namespace, name }: XmlElement): string {
  return `${namespace}:${name}`;
}

/** Spring's namespaces go by a short name, and all others by their URI. */
export function isSprings({ namespace }: XmlElement): boolean {
  return !namespace.includes(':');
}

function isIntegration({ namespace }: XmlElement): boolean {
  return namespace.startsWith('integration');
}

export function nameOf(element: XmlElement): string | undefined {
  const isNamedByName =
    element.is('security', 'http') || (element.namespace === 'rabbit' && /queue$|exchange$/.test(element.name));
  return element.get('id') || (isNamedByName && element.get('name')) || DEFAULT_NAMES[keyOf(element)];
}

export function aliasOf(element: XmlElement): string | null {
  return element.namespace === 'security' ? element.get('alias') : null;
}

export function alsoRegisteredBy(element: XmlElement): string[] {
  // An endpoint makes its input channel if nothing else does.
  if (isIntegration(element)) {
    const consumed =
      element.get('input-channel') ?? (/outbound|logging/.test(element.name) ? element.get('channel') : null);
    return ['errorChannel', 'nullChannel', ...(consumed ? [consumed] : [])];
  }
  return [...(ALSO_REGISTERED[keyOf(element)] ?? [])];
}

/** The bean that the attribute refers to, if it does. */
export function referenceIn(element: XmlElement, attribute: string, value: string): string | undefined {
  // ActiveMQ writes a reference as #name.
  if (element.namespace.includes('activemq')) return /^#([^{#].*)/.exec(value)?.[1];
  if (!/^[^\s,]+$/.test(value) || /^(true|false)$|#\{/.test(value)) return undefined;
  const isReference =
    attribute === 'ref' || attribute.endsWith('-ref') || (isSprings(element) && REFERENCES.has(attribute));
  return isReference ? value : undefined;
}
