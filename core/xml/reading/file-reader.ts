// Finds files, parses them, and follows their imports.
import { BeanDefinitionStoreException, type BeanDefinitionRegistry } from '../../beans/index.ts';
import {
  isUrl,
  pathOf,
  PathMatchingResourcePatternResolver,
  siblingPath,
  type Environment,
  type Resource,
  type ResourceLoader,
  type ResourcePatternResolver,
} from '../../context/index.ts';
import { ClassLoader, IllegalArgumentException, IOException, Throwable, type SourceRange } from '../../lang/index.ts';
import { overlaid } from '../../lang/paths.ts';
import { traced, tracer } from '../../trace/index.ts';
import { BeanDefinitionParsingException, located, XmlBeanDefinitionStoreException } from '../exceptions.ts';
import { parseDocument } from '../syntax/document.ts';
import type { XmlElement } from '../syntax/element.ts';
import { MAX_DEPTH } from '../syntax/syntax-errors.ts';
import { validate } from '../validation/validate.ts';
import { readElement } from './beans-element.ts';
import type { ErrorPolicy } from './error-policy.ts';
import { nearestNamesake } from './namesakes.ts';
import { ParserContext } from './parser-context.ts';
import { findFactory } from './registries.ts';

/** Files that each import the next one twice would be read a number of times that doubles with each. */
const MAX_REREADS = 10_000;

export interface ReaderSettings {
  registry: BeanDefinitionRegistry;
  environment: Environment;
  resourceLoader: ResourceLoader;
  errors: ErrorPolicy;
}

export class FileReader {
  hasMalformedFile: boolean = false;
  /** The files being read, outermost first. */
  readonly #open: string[] = [];
  readonly #parsed = new Map<string, XmlElement | null>();
  #rereads = 0;

  constructor(private readonly settings: ReaderSettings) {}

  resolve(location: string): Resource[] {
    const loader = this.settings.resourceLoader;
    const resolver =
      'getResources' in loader ? (loader as ResourcePatternResolver) : new PathMatchingResourcePatternResolver(loader);
    return resolver.getResources(location);
  }

  /** `from` is the import that names it. */
  read(resource: Resource, from?: SourceRange): void {
    const file = pathOf(resource) ?? resource.getDescription();
    this.#refuseEndlessImports(file, from);
    const text = textOf(resource, from);
    this.#open.push(file);
    try {
      traced(
        tracer?.begin({
          type: 'read',
          what: 'xml',
          name: file,
          context: findFactory(this.settings.registry)?.spi.contextId,
          source: from,
        }),
        () => {
          const root = this.#parse(file, text, pathOf(resource) !== null);
          const importFrom = (location: string, source: SourceRange): void => this.#import(resource, location, source);
          const peekAt = (location: string): XmlElement[] => this.#peek(resource, location);
          if (root) readElement(root, new ParserContext({ ...this.settings, importFrom, peekAt }));
        },
      );
    } catch (error) {
      if (!(error instanceof Throwable) || error instanceof BeanDefinitionStoreException) throw error;
      throw new BeanDefinitionStoreException(`${file} cannot be read. ${error.message}`, error);
    } finally {
      this.#open.pop();
    }
  }

  #parse(file: string, text: string, isInWorkspace: boolean): XmlElement | null {
    if (this.#parsed.has(file)) return this.#parsed.get(file)!;
    const { root, findings, checksIds } = parseDocument(file, text);
    if (root) validate(root, checksIds, findings);
    else this.hasMalformedFile = true;
    for (const note of findings.notes) tracer?.problem('info', note);
    const errors = findings.errors.sort((a, b) => a.source!.line - b.source!.line);
    if (errors.length > 0 && !this.settings.errors.readsOn) throw located(XmlBeanDefinitionStoreException, errors[0]);
    for (const error of errors) this.settings.errors.report(error);
    if (isInWorkspace) this.#parsed.set(file, root);
    return root;
  }

  #refuseEndlessImports(file: string, source: SourceRange | undefined): void {
    if (this.#open.includes(file)) {
      const ring = [...this.#open.slice(this.#open.indexOf(file)), file].join(' → ');
      const fix = { title: 'Remove one of the imports.' };
      throw located(BeanDefinitionStoreException, {
        code: 'import-cycle',
        message: `These files import each other in a cycle: ${ring}.`,
        source,
        fix,
      });
    }
    if (this.#open.length >= MAX_DEPTH || (this.#parsed.has(file) && ++this.#rereads > MAX_REREADS)) {
      throw located(BeanDefinitionStoreException, {
        code: 'too-many-imports',
        message: `These imports pass the limit: they may be nested ${MAX_DEPTH} deep, and may read files again ${MAX_REREADS.toLocaleString('en')} times.`,
        source,
        fix: { title: 'Import each file once, from one file.' },
      });
    }
  }

  #import(importer: Resource, written: string, source: SourceRange): void {
    const location = this.#withoutPlaceholders(written.trim(), source);
    try {
      const resources = this.#resolveImport(importer, location);
      if (resources.length === 0) {
        const message = `No file matches ${location}, so this imports nothing.`;
        tracer?.problem('info', { code: 'import-matches-nothing', message, subject: location, source });
      }
      for (const resource of resources) {
        const chosen = /[*?]/.test(location) ? resource : nearestNamesake(resource, importer, source);
        this.settings.errors.attempt(() => this.read(chosen, source));
      }
    } catch (error) {
      if (!(error instanceof BeanDefinitionStoreException || error instanceof IOException)) throw error;
      const message = `${location} cannot be imported. ${error.diagnosis?.message ?? error.message}`;
      throw located(BeanDefinitionParsingException, { code: 'invalid-import', message, source }, error);
    }
  }

  #peek(importer: Resource, written: string): XmlElement[] {
    try {
      return this.#resolveImport(importer, this.settings.environment.resolvePlaceholders(written.trim())).flatMap(
        (resource) => parseDocument(pathOf(resource) ?? written, resource.getContentAsString('UTF-8')).root ?? [],
      );
    } catch (error) {
      // Spring never looks at this import, so nothing about it is a fault.
      if (error instanceof Throwable) return [];
      throw error;
    }
  }

  #withoutPlaceholders(location: string, source: SourceRange): string {
    const { environment } = this.settings;
    try {
      return environment.resolveRequiredPlaceholders(location);
    } catch (error) {
      if (!(error instanceof IllegalArgumentException)) throw error;
      const title = 'Set it as a system property, or give it a default: imports are read before any properties file.';
      const diagnosis = {
        code: 'unresolved-placeholder',
        message: error.message,
        ...error.diagnosis,
        source,
        fix: { title },
      };
      throw located(BeanDefinitionStoreException, diagnosis, error.diagnosed(diagnosis));
    }
  }

  #resolveImport(importer: Resource, location: string): Resource[] {
    if (isUrl(location)) return this.resolve(location);
    const path = pathOf(importer);
    if (path === null) return [importer.createRelative(location)];
    const { overlay, resources } = ClassLoader.current;
    const sibling = siblingPath(path, location);
    const seen = overlaid(sibling, overlay, resources);
    return seen !== sibling || /[*?]/.test(location)
      ? this.resolve(`file:${seen}`)
      : [importer.createRelative(location)];
  }
}

function textOf(resource: Resource, source: SourceRange | undefined): string {
  try {
    return resource.getContentAsString('UTF-8');
  } catch (error) {
    if (!(error instanceof IOException)) throw error;
    throw unreadable(error, source);
  }
}

function unreadable(cause: Throwable, source: SourceRange | undefined): BeanDefinitionStoreException {
  const diagnosis = { code: 'missing-resource', message: cause.message, ...cause.diagnosis, source };
  return located(BeanDefinitionStoreException, diagnosis, cause.diagnosed(diagnosis));
}
