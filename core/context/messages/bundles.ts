import { Locale, type MessageFormat, type Properties } from '../../jdk/index.ts';
import { getClass, type ClassLoader, type int, type long } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import type { ResourceLoaderAware } from '../contracts.ts';
import { DefaultResourceLoader, type ResourceLoader } from '../resources/loaders.ts';
import { loadProperties, type Resource } from '../resources/resource.ts';
import { ClassPathResource } from '../resources/resources.ts';
import { AbstractMessageSource } from './message-source.ts';

/** A source that keeps its messages as text. */
abstract class TextMessageSource extends AbstractMessageSource {
  protected abstract override resolveCodeWithoutArguments(code: string, locale: Locale): string | null;

  protected resolveCode(code: string, locale: Locale): MessageFormat | null {
    const text = this.resolveCodeWithoutArguments(code, locale);
    return text === null ? null : this.createMessageFormat(text, locale);
  }
}

/**
 * Messages that are added in code, each for exactly one locale.
 * @java org.springframework.context.support
 */
export class StaticMessageSource extends TextMessageSource {
  readonly #messages = new Map<string, string>();

  addMessage(code: string, locale: Locale, message: string): void {
    this.#messages.set(`${locale} ${code}`, message);
  }

  addMessages(messages: Map<string, string>, locale: Locale): void {
    for (const [code, message] of messages) this.addMessage(code, locale, message);
  }

  protected resolveCodeWithoutArguments(code: string, locale: Locale): string | null {
    return this.#messages.get(`${locale} ${code}`) ?? null;
  }
}

/** @java org.springframework.context.support */
export abstract class AbstractResourceBasedMessageSource extends TextMessageSource {
  readonly #basenames = new Set<string>();
  readonly #files = new Map<string, Properties | null>();
  #fallsBackOnSystem = true;
  #defaultLocale: Locale | null = null;

  setBasename(basename: string): void {
    this.setBasenames(basename);
  }

  setBasenames(...basenames: string[]): void {
    this.#basenames.clear();
    this.addBasenames(...basenames);
  }

  addBasenames(...basenames: string[]): void {
    for (const basename of basenames.flat()) this.#basenames.add(basename.trim());
  }

  getBasenameSet(): Set<string> {
    return this.#basenames;
  }

  override toString(): string {
    return `${getClass(this).getName()}: basenames=[${[...this.#basenames].join(', ')}]`;
  }
  setFallbackToSystemLocale(fallsBack: boolean): void {
    this.#fallsBackOnSystem = fallsBack;
  }
  setDefaultLocale(locale: Locale | null): void {
    this.#defaultLocale = locale;
  }

  // A workspace's files are decoded when they are opened, and do not change during a run.
  setDefaultEncoding(_encoding: string | null): void {}
  setDefaultCharset(_charset: string | null): void {}
  setCacheSeconds(_seconds: int): void {}
  setCacheMillis(_millis: long): void {}

  /** @internal Where a bundle such as `messages_fr` may be. */
  protected abstract resourcesFor(bundle: string): Resource[];

  /** @internal The bundles of one basename to search, from those of the locale and those of the default locale. */
  protected abstract bundlesToSearch(own: string[], fallback: string[]): string[];

  /** @internal */
  protected bundle(name: string): Properties | null {
    if (!this.#files.has(name)) {
      const resource = this.resourcesFor(name).find((each) => each.isReadable());
      this.#files.set(name, resource ? loadProperties(resource) : null);
    }
    return this.#files.get(name) ?? null;
  }

  /** @internal */
  protected forgetBundles(): void {
    this.#files.clear();
  }

  protected resolveCodeWithoutArguments(code: string, locale: Locale): string | null {
    const fallback = this.#defaultLocale ?? (this.#fallsBackOnSystem ? Locale.getDefault() : null);
    for (const basename of this.#basenames) {
      const own = bundleNames(basename, locale);
      const localized = this.bundlesToSearch(own, fallback ? bundleNames(basename, fallback) : []);
      for (const name of [...localized, basename]) {
        const text = this.bundle(name)?.getProperty(code);
        if (text == null) continue;
        tracer?.emit({ type: 'message', key: code, locale: String(locale), bundle: name });
        return text;
      }
    }
    return null;
  }
}

/** The most specific first: `messages_fr_CA`, `messages_fr`. */
function bundleNames(basename: string, locale: Locale): string[] {
  const parts = [locale.getLanguage(), locale.getCountry(), locale.getVariant()];
  return [3, 2, 1].filter((count) => parts[count - 1]).map((count) => [basename, ...parts.slice(0, count)].join('_'));
}

/**
 * Reads `basename_fr_CA.properties`, `basename_fr.properties` and `basename.properties` from the classpath, in that order.
 * @java org.springframework.context.support
 */
export class ResourceBundleMessageSource extends AbstractResourceBasedMessageSource {
  // A run has one class loader.
  setBundleClassLoader(_classLoader: ClassLoader): void {}
  setBeanClassLoader(_classLoader: ClassLoader): void {}

  /** @internal */
  protected resourcesFor(bundle: string): Resource[] {
    return [new ClassPathResource(`${bundle.replaceAll('.', '/')}.properties`)];
  }

  /** @internal The default locale is tried only when the wanted one has no file at all. */
  protected bundlesToSearch(own: string[], fallback: string[]): string[] {
    return own.length === 0 || own.some((name) => this.bundle(name)) ? own : fallback;
  }
}

/**
 * Reads bundles from any location, such as `classpath:messages`, as `.properties` or as `.xml`.
 * @java org.springframework.context.support
 */
export class ReloadableResourceBundleMessageSource
  extends AbstractResourceBasedMessageSource
  implements ResourceLoaderAware
{
  #loader: ResourceLoader = new DefaultResourceLoader();
  #extensions: string[] = ['.properties', '.xml'];

  setResourceLoader(resourceLoader: ResourceLoader): void {
    this.#loader = resourceLoader;
  }
  setFileExtensions(extensions: string[]): void {
    this.#extensions = extensions;
  }
  clearCache(): void {
    this.forgetBundles();
  }

  // As for the default encoding, there is nothing left for these to decide.
  setFileEncodings(_encodings: Properties): void {}
  setConcurrentRefresh(_concurrent: boolean): void {}
  setPropertiesPersister(_persister: unknown): void {}

  /** @internal */
  protected resourcesFor(bundle: string): Resource[] {
    return this.#extensions.map((extension) => this.#loader.getResource(bundle + extension));
  }

  /** @internal */
  protected bundlesToSearch(own: string[], fallback: string[]): string[] {
    return [...own, ...fallback];
  }
}
