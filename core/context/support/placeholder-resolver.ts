import {
  BeanDefinitionStoreException,
  rewriteTexts,
  type DefaultListableBeanFactory,
  type StringValueResolver,
} from '../../beans/index.ts';
import { classOf, Throwable } from '../../lang/index.ts';
import type { ConfigurableEnvironment } from '../env/environment.ts';
import {
  replacePlaceholders,
  type PlaceholderOptions,
  type PlaceholderResolutionException,
  type PlaceholderSyntax,
  type Where,
} from '../env/placeholders.ts';
import type { PropertySource } from '../env/property-sources.ts';
import type { PlaceholderConfigurerSupport } from './placeholder-configurers.ts';
import { hasUnseenConfigurer } from './unseen-configurers.ts';

/** What `@Value` gets when there is no configurer: a placeholder with no value stays as it is. */
export function environmentResolver(environment: ConfigurableEnvironment): StringValueResolver {
  return {
    resolveStringValue: (text) => environment.resolvePlaceholders(text),
    resolveAt: (text, where) => environment.resolveAt(text, where, false),
  };
}

export interface PlaceholderSettings {
  syntax: PlaceholderSyntax;
  trims: boolean;
  nullValue: string | null;
  ignoresUnresolvable: boolean;
}

/** The work of one placeholder configurer on one factory. */
export class PlaceholderResolver implements StringValueResolver {
  readonly #mayMissValues: boolean;
  /** The other configurers, which never get to try a key that this one fails on. */
  readonly #rivals: number;

  constructor(
    private readonly factory: DefaultListableBeanFactory,
    private readonly sources: Iterable<PropertySource>,
    private readonly settings: PlaceholderSettings,
    isIncomplete: boolean,
  ) {
    this.#mayMissValues = isIncomplete || hasUnseenConfigurer(factory);
    this.#rivals = factory.getBeanNamesForType(classOf<PlaceholderConfigurerSupport>(), true, false).length - 1;
    if (this.#mayMissValues) factory.spi.unseen.allowPlaceholders(settings.syntax.prefix);
  }

  resolveStringValue(text: string): string | null {
    return this.resolveAt(text, {});
  }

  resolveAt(text: string, where: Where): string | null {
    const { syntax, trims, nullValue, ignoresUnresolvable } = this.settings;
    const unresolved: PlaceholderOptions['unresolved'] = (written, failure) => {
      if (!ignoresUnresolvable && !this.#mayMissValues) this.#fail(where, this.#advised(failure()));
      return written;
    };
    const replaced = replacePlaceholders(text, this.sources, { syntax, unresolved, where });
    const value = trims ? replaced.trim() : replaced;
    return value === nullValue ? null : value;
  }

  rewriteDefinitions(except: string | null): void {
    for (const bean of this.factory.getBeanDefinitionNames()) {
      if (bean === except) continue;
      const definition = this.factory.getBeanDefinition(bean);
      rewriteTexts(definition, (text, source) => {
        try {
          return this.resolveAt(text, { bean, source });
        } catch (error) {
          const why = error instanceof Throwable ? ` ${error.message}` : '';
          const failure = new BeanDefinitionStoreException(`The definition of '${bean}' is not valid.${why}`, error);
          this.#fail({ bean }, failure.about(bean, definition));
          return text;
        }
      });
    }
    this.#rewriteAliases();
  }

  #rewriteAliases(): void {
    const { factory } = this;
    for (const [alias, name] of factory.spi.aliases()) {
      const [newAlias, newName] = [alias, name].map((each) => this.resolveStringValue(each));
      if (newAlias === alias && newName === name) continue;
      factory.removeAlias(alias);
      if (newAlias !== null && newName !== null) factory.registerAlias(newName, newAlias);
    }
  }

  /** A survey goes on, with the value unknown. */
  #fail({ bean }: Where, failure: Error): void {
    this.factory.spi.tolerate(bean, failure);
    this.factory.spi.unseen.allowPlaceholders(this.settings.syntax.prefix);
  }

  #advised(failure: PlaceholderResolutionException): PlaceholderResolutionException {
    if (this.#rivals > 0) {
      const message =
        'There is more than one placeholder configurer, and the first fails before the next is asked. ' +
        'Give all the files to one of them, or set ignore-unresolvable="true" on the first.';
      failure.diagnosis?.related?.push({ message });
    }
    return failure;
  }
}
