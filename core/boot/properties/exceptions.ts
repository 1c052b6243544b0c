import { BeanCreationException } from '../../beans/index.ts';
import { causeChain, RuntimeException, type Type } from '../../lang/index.ts';
import type { Key } from './keys.ts';
import type { ConfigurationPropertyName } from './names.ts';

/**
 * A property could not be bound. Its cause says why.
 * @java org.springframework.boot.context.properties.bind
 */
export class BindException extends RuntimeException {
  readonly #name: ConfigurationPropertyName;

  /** @internal */
  constructor(name: ConfigurationPropertyName, type: Type, key: Key | undefined, cause: unknown) {
    const root = causeChain(cause).at(-1);
    const why = root instanceof Error ? root.message : '';
    super(`${String(name) || 'The properties'} cannot be bound to ${type}. ${why}`.trim(), cause);
    this.#name = name;
    this.diagnosed({
      code: 'binding-failed',
      subject: String(name),
      source: key?.source.originOf(key.written),
      fix: { title: key ? `Correct ${key.written}, or the member that it is bound to.` : 'Correct the class.' },
    });
  }

  getName(): ConfigurationPropertyName {
    return this.#name;
  }
}

/** @java org.springframework.boot.context.properties.bind */
export class UnboundConfigurationPropertiesException extends RuntimeException {
  /** @internal */
  constructor(
    /** @internal */
    readonly keys: readonly Key[],
    why: string,
  ) {
    super(`No property is bound to ${keys.map(({ written }) => written).join(', ')}, ${why}.`);
  }
}

/**
 * A `@ConfigurationProperties` bean could not be filled.
 * @java org.springframework.boot.context.properties
 */
export class ConfigurationPropertiesBindException extends BeanCreationException {}
