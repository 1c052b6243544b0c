// What a component class or a `@Bean` method may say about its definition.
import { builtInAnnotation, type AnnotationType, type int } from '../../lang/index.ts';
import { aliasFor, using } from '../metadata/aliases.ts';

/** The package of most of Spring's configuration annotations. */
export const CONTEXT_ANNOTATIONS = 'org.springframework.context.annotation';

/**
 * Whether others are given a proxy that looks the bean up on each call, and of which kind.
 * @java org.springframework.context.annotation
 */
export enum ScopedProxyMode {
  DEFAULT = 'DEFAULT',
  NO = 'NO',
  INTERFACES = 'INTERFACES',
  TARGET_CLASS = 'TARGET_CLASS',
}

/** Says how long a bean lives: `singleton`, `prototype`, or a scope that is registered. */
export const Scope: AnnotationType<{ value?: string; scopeName?: string; proxyMode?: ScopedProxyMode }> =
  builtInAnnotation(
    `${CONTEXT_ANNOTATIONS}.Scope`,
    { value: '', scopeName: '', proxyMode: ScopedProxyMode.DEFAULT },
    aliasFor('value', 'scopeName'),
  );

type WebScope = AnnotationType<{ proxyMode?: ScopedProxyMode }>;

function webScope(name: string, scope: string): WebScope {
  return builtInAnnotation(
    `org.springframework.web.context.annotation.${name}`,
    { proxyMode: ScopedProxyMode.TARGET_CLASS },
    using(Scope, { value: scope }),
    aliasFor('proxyMode', 'proxyMode', Scope),
  );
}

/** One instance for each web request, behind a class proxy. */
export const RequestScope: WebScope = webScope('RequestScope', 'request');

/** One instance for each web session, behind a class proxy. */
export const SessionScope: WebScope = webScope('SessionScope', 'session');

/** One instance for the web application, behind a class proxy. */
export const ApplicationScope: WebScope = webScope('ApplicationScope', 'application');

/** On a bean, puts off its creation until it is wanted. On an injection point, gives a proxy that looks it up later. */
export const Lazy: AnnotationType<{ value?: boolean }> = builtInAnnotation(`${CONTEXT_ANNOTATIONS}.Lazy`, {
  value: true,
});

/** Wins when several beans fit an injection point. */
export const Primary: AnnotationType = builtInAnnotation(`${CONTEXT_ANNOTATIONS}.Primary`);

/** Gives way when another bean fits an injection point. */
export const Fallback: AnnotationType = builtInAnnotation(`${CONTEXT_ANNOTATIONS}.Fallback`);

/** Names the beans that are made before this one, and destroyed after it. */
export const DependsOn: AnnotationType<{ value?: string[] }> = builtInAnnotation(`${CONTEXT_ANNOTATIONS}.DependsOn`, {
  value: [],
});

/** Says whether a bean belongs to the application or to the machinery: one of `BeanDefinition.ROLE_…`. */
export const Role: AnnotationType<{ value: int }> = builtInAnnotation(`${CONTEXT_ANNOTATIONS}.Role`);

/** Describes a bean in words. */
export const Description: AnnotationType<{ value: string }> = builtInAnnotation(`${CONTEXT_ANNOTATIONS}.Description`);
