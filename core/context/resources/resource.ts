import { File, Properties, type URI, type URL } from '../../jdk/index.ts';
import { ClassLoader, didYouMean, FileNotFoundException, nearestName, type long } from '../../lang/index.ts';
import { filenameOf } from '../../lang/paths.ts';
import { readXmlProperties } from './xml-properties.ts';

/**
 * Something to read, such as a file on the classpath. It can be injected whether or not it exists.
 * @java org.springframework.core.io
 */
export interface Resource {
  exists(): boolean;
  isReadable(): boolean;
  isOpen(): boolean;
  isFile(): boolean;
  getURL(): URL;
  getURI(): URI;
  getFile(): File;
  getContentAsString(charset?: string): string;
  getContentAsByteArray(): Uint8Array;
  contentLength(): long;
  createRelative(relativePath: string): Resource;
  getFilename(): string | null;
  getDescription(): string;
  /** @internal Its path in the workspace, if it is a file that is there. */
  readonly file?: string | null;
}

/** @java org.springframework.core.io */
export abstract class AbstractResource implements Resource {
  /** @internal */
  protected readonly loader: ClassLoader = ClassLoader.current;
  readonly #files = this.loader.resources;

  /** @internal The file of the workspace that it names, if it names one. */
  workspacePath(): string | null {
    return null;
  }

  /** @internal The same, if that file is there. */
  get file(): string | null {
    return this.isReadable() ? this.workspacePath() : null;
  }

  abstract getDescription(): string;

  /** A folder exists too, but it cannot be read. */
  exists(): boolean {
    const path = this.workspacePath();
    if (path === null) return false;
    const folder = path.replace(/(?<=[^/])$/, '/');
    return this.#files.has(path) || [...this.#files.keys()].some((file) => file.startsWith(folder));
  }

  isReadable(): boolean {
    const path = this.workspacePath();
    return path === null ? this.exists() : this.#files.has(path);
  }

  isOpen(): boolean {
    return false;
  }

  isFile(): boolean {
    return this.workspacePath() !== null;
  }

  getURL(): URL {
    throw new FileNotFoundException(`There is no URL for ${this.getDescription()}.`);
  }

  getURI(): URI {
    return this.getURL().toURI();
  }

  getFile(): File {
    const path = this.workspacePath();
    if (path === null) throw new FileNotFoundException(`There is no file behind ${this.getDescription()}.`);
    return new File(`/${path}`);
  }

  /** A workspace's files are decoded when they are opened, so the charset changes nothing. */
  getContentAsString(_charset?: string): string {
    const path = this.workspacePath();
    const text = path === null ? undefined : this.#files.get(path);
    if (text === undefined) throw this.notFound();
    return text;
  }

  getContentAsByteArray(): Uint8Array {
    return new TextEncoder().encode(this.getContentAsString());
  }

  contentLength(): long {
    return this.getContentAsByteArray().length;
  }

  createRelative(_relativePath: string): Resource {
    throw new FileNotFoundException(`A relative resource cannot be created from ${this.getDescription()}.`);
  }

  getFilename(): string | null {
    const path = this.workspacePath();
    return path === null ? null : filenameOf(path);
  }

  equals(other: unknown): boolean {
    return other instanceof AbstractResource && other.getDescription() === this.getDescription();
  }

  toString(): string {
    return this.getDescription();
  }

  /** @internal */
  protected notFound(): FileNotFoundException {
    const path = this.workspacePath() ?? this.getDescription();
    const files = this.loader.classpath().map(([name]) => name);
    const namesakes = files.filter((file) => filenameOf(file) === filenameOf(path));
    const nearest = namesakes.sort((a, b) => a.length - b.length)[0] ?? nearestName(path, files);
    const title = "Add the file. Its path starts at the workspace's root.";
    return new FileNotFoundException(`There is no file ${path} in the workspace.`).diagnosed({
      code: 'missing-resource',
      subject: path,
      fix: nearest ? didYouMean(nearest) : { title },
    });
  }
}

/** The file of the workspace that a resource names. */
export function pathOf(resource: Resource): string | null {
  return resource instanceof AbstractResource ? resource.workspacePath() : null;
}

/** Reads a `.properties` file, or its XML form, and remembers where each key is. */
export function loadProperties(resource: Resource): Properties {
  const text = resource.getContentAsString('UTF-8');
  const file = pathOf(resource) ?? '';
  return resource.getFilename()?.endsWith('.xml')
    ? readXmlProperties(text, file)
    : new Properties().loadFrom(text, file);
}
