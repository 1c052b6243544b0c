import { File, URL, type URI } from '../../jdk/index.ts';
import { ClassLoader, IOException, toClass, type ClassLike } from '../../lang/index.ts';
import { filenameOf } from '../../lang/paths.ts';
import { cleanPath, fromRoot, siblingPath } from './paths.ts';
import { AbstractResource, type Resource } from './resource.ts';

/**
 * A file on the classpath, which is the workspace's root.
 * @java org.springframework.core.io
 */
export class ClassPathResource extends AbstractResource {
  readonly #path: string;
  readonly #written: string;

  constructor(path: string);
  constructor(path: string, relativeTo: ClassLike | ClassLoader | null);
  constructor(path: string, relativeTo: ClassLike | ClassLoader | null = null) {
    super();
    const isRelative = relativeTo !== null && !(relativeTo instanceof ClassLoader) && !path.startsWith('/');
    const folder = isRelative ? toClass(relativeTo).getPackageName().replaceAll('.', '/') : '';
    this.#path = fromRoot(`${folder}/${path}`);
    // Spring takes off one slash only, as `classpath://a.txt` shows.
    const rest = path.startsWith('//') ? `/${this.#path}` : this.#path;
    this.#written = folder ? `${folder}/${cleanPath(path)}` : rest;
  }

  /** @internal */
  override workspacePath(): string {
    return this.loader.locate(this.#path)[0] ?? this.#path;
  }

  getPath(): string {
    return this.#path;
  }

  override getURL(): URL {
    if (!this.exists()) throw this.notFound();
    return fileUrl(this.workspacePath());
  }

  override isFile(): boolean {
    return this.exists();
  }

  override getFile(): File {
    if (!this.exists()) throw this.notFound();
    return super.getFile();
  }

  override createRelative(relativePath: string): Resource {
    return new ClassPathResource(siblingPath(this.#path, relativePath));
  }

  getDescription(): string {
    return `class path resource [${this.#written}]`;
  }
}

/**
 * A file by its path. The workspace's root plays the working directory.
 * @java org.springframework.core.io
 */
export class FileSystemResource extends AbstractResource {
  readonly #path: string;

  constructor(path: string);
  constructor(file: File);
  constructor(path: string | File) {
    super();
    this.#path = cleanPath(String(path));
  }

  /** @internal */
  override workspacePath(): string {
    return fromRoot(this.#path);
  }

  getPath(): string {
    return this.#path;
  }

  override getURL(): URL {
    return fileUrl(this.workspacePath());
  }

  override getFile(): File {
    return new File(this.#path);
  }

  override createRelative(relativePath: string): Resource {
    return new FileSystemResource(siblingPath(this.#path, relativePath));
  }

  getDescription(): string {
    return `file [/${this.workspacePath()}]`;
  }
}

/**
 * What a URL names. A `file:` URL is in the workspace, and no other can be read, because there is no network here.
 * @java org.springframework.core.io
 */
export class UrlResource extends AbstractResource {
  readonly #url: URL;

  constructor(url: string);
  constructor(url: URL);
  constructor(uri: URI);
  constructor(url: string | URL | URI) {
    super();
    this.#url = new URL(String(url));
  }

  static from(url: string): UrlResource {
    return new UrlResource(url);
  }

  /** @internal */
  override workspacePath(): string | null {
    return this.#url.getProtocol() === 'file' ? fromRoot(unescaped(this.#url.getPath())) : null;
  }

  override getURL(): URL {
    return this.#url;
  }

  override getContentAsString(charset?: string): string {
    if (this.isFile()) return super.getContentAsString(charset);
    throw new IOException(`${this.#url} cannot be read: there is no network here.`).diagnosed({
      code: 'no-network',
      subject: String(this.#url),
      fix: { title: 'Copy the file into the workspace, and name it with classpath:.' },
    });
  }

  override createRelative(relativePath: string): Resource {
    const [, start, path] = /^([^:]*:(?:\/\/[^/]*)?)([^?#]*)/.exec(String(this.#url)) ?? [];
    return new UrlResource(start + cleanPath(siblingPath(path || '/', relativePath)));
  }

  override getFilename(): string {
    return unescaped(filenameOf(this.#url.getPath()));
  }

  getDescription(): string {
    return `URL [${this.#url}]`;
  }
}

/**
 * Content that is held in memory.
 * @java org.springframework.core.io
 */
export class ByteArrayResource extends AbstractResource {
  readonly #bytes: Uint8Array;
  readonly #description: string;

  constructor(content: string | Uint8Array | number[], description?: string) {
    super();
    this.#bytes = typeof content === 'string' ? new TextEncoder().encode(content) : Uint8Array.from(content);
    this.#description = description ?? 'in memory';
  }

  override exists(): boolean {
    return true;
  }

  getByteArray(): Uint8Array {
    return this.#bytes;
  }

  override getContentAsByteArray(): Uint8Array {
    return this.#bytes.slice();
  }

  override getContentAsString(charset: string = 'UTF-8'): string {
    return new TextDecoder(charset).decode(this.#bytes);
  }

  override equals(other: unknown): boolean {
    return other instanceof ByteArrayResource && other.#bytes.join() === this.#bytes.join();
  }

  getDescription(): string {
    return `Byte array resource [${this.#description}]`;
  }
}

function fileUrl(path: string): URL {
  return new URL(`file:/${path.split('/').map(encodeURIComponent).join('/')}`);
}

/** A `%` that starts no escape is part of the name. */
function unescaped(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** @java org.springframework.core.io.DefaultResourceLoader$ClassPathContextResource */
export class ClassPathContextResource extends ClassPathResource {}

/** @java org.springframework.core.io */
export class FileUrlResource extends UrlResource {}
