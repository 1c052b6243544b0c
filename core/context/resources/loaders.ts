import { ClassLoader } from '../../lang/index.ts';
import { AntPathMatcher } from './ant-path-matcher.ts';
import { ALL_CLASSPATHS_PREFIX, CLASSPATH_PREFIX, FILE_PREFIX, fromRoot, isUrl } from './paths.ts';
import type { Resource } from './resource.ts';
import {
  ClassPathContextResource,
  ClassPathResource,
  FileSystemResource,
  FileUrlResource,
  UrlResource,
} from './resources.ts';

/**
 * Turns a location such as `classpath:a.txt` into a resource.
 * @java org.springframework.core.io
 */
export interface ResourceLoader {
  getResource(location: string): Resource;
  getClassLoader(): ClassLoader;
}

export const ResourceLoader = { CLASSPATH_URL_PREFIX: 'classpath:' } as const;

/**
 * Also finds every resource that fits a pattern, such as `classpath*:config/*.xml`.
 * @java org.springframework.core.io.support
 */
export interface ResourcePatternResolver extends ResourceLoader {
  getResources(locationPattern: string): Resource[];
}

export const ResourcePatternResolver = { CLASSPATH_ALL_URL_PREFIX: 'classpath*:' } as const;

/**
 * Handles a prefix of your own, and gives null for any other location.
 * @java org.springframework.core.io
 */
export interface ProtocolResolver {
  resolve(location: string, resourceLoader: ResourceLoader): Resource | null;
}

/** The prefixes that a loader knows: the user's own, and then `classpath:` and those of URLs. */
export class Protocols {
  readonly #resolvers: ProtocolResolver['resolve'][] = [];

  add(resolver: ProtocolResolver | ProtocolResolver['resolve']): void {
    this.#resolvers.push(typeof resolver === 'function' ? resolver : resolver.resolve.bind(resolver));
  }

  /** With no prefix it gives null, and the loader decides. */
  resolve(location: string, loader: ResourceLoader): Resource | null {
    for (const resolve of this.#resolvers) {
      const resource = resolve(location, loader);
      if (resource) return resource;
    }
    if (location.startsWith(CLASSPATH_PREFIX)) return new ClassPathResource(location.slice(CLASSPATH_PREFIX.length));
    if (location.startsWith('file:')) return new FileUrlResource(location);
    return isUrl(location) && !/^classpath/i.test(location) ? new UrlResource(location) : null;
  }
}

/**
 * Takes a location with no prefix to be on the classpath.
 * @java org.springframework.core.io
 */
export class DefaultResourceLoader implements ResourceLoader {
  readonly #protocols = new Protocols();
  readonly #loader: ClassLoader;

  constructor(classLoader?: ClassLoader) {
    this.#loader = classLoader ?? ClassLoader.current;
  }

  getResource(location: string): Resource {
    return this.#protocols.resolve(location, this) ?? this.getResourceByPath(location);
  }

  addProtocolResolver(resolver: ProtocolResolver | ProtocolResolver['resolve']): void {
    this.#protocols.add(resolver);
  }

  getClassLoader(): ClassLoader {
    return this.#loader;
  }

  protected getResourceByPath(path: string): Resource {
    return new ClassPathContextResource(path);
  }
}

/**
 * Takes a location with no prefix to be a file in the working directory.
 * @java org.springframework.core.io
 */
export class FileSystemResourceLoader extends DefaultResourceLoader {
  protected override getResourceByPath(path: string): Resource {
    return new FileSystemResource(fromRoot(path));
  }
}

/**
 * Finds the resources that fit an Ant pattern, in alphabetical order.
 * @java org.springframework.core.io.support
 */
export class PathMatchingResourcePatternResolver implements ResourcePatternResolver {
  readonly #loader: ResourceLoader;
  readonly #matcher = new AntPathMatcher();

  constructor(resourceLoader?: ResourceLoader | ClassLoader) {
    const isGiven = resourceLoader !== undefined && !(resourceLoader instanceof ClassLoader);
    this.#loader = isGiven ? resourceLoader : new DefaultResourceLoader(resourceLoader);
  }

  getResource(location: string): Resource {
    return this.#loader.getResource(location);
  }

  getClassLoader(): ClassLoader {
    return this.#loader.getClassLoader();
  }

  /** A plain location gives its resource even if that is missing. With `classpath*:` only what exists is given. */
  getResources(locationPattern: string): Resource[] {
    const prefix = [ALL_CLASSPATHS_PREFIX, CLASSPATH_PREFIX, FILE_PREFIX].find((each) =>
      locationPattern.startsWith(each),
    );
    if (!prefix && isUrl(locationPattern)) return [this.getResource(locationPattern)];
    const loader = this.getClassLoader();
    const name = fromRoot(locationPattern.slice(prefix?.length));
    if (!this.#matcher.isPattern(name)) {
      if (prefix !== ALL_CLASSPATHS_PREFIX) return [this.getResource(locationPattern)];
      return loader.locate(name).map((path) => new FileSystemResource(path));
    }
    const isOnDisk = prefix ? prefix === FILE_PREFIX : this.getResource(name) instanceof FileSystemResource;
    const files = isOnDisk ? [...loader.resources.keys()].map((path) => [path, path]) : loader.classpath();
    const matching = files.filter(([each]) => this.#matcher.match(name, each));
    // Only classpath*: sees a file that another of its name hides.
    const seen = prefix === ALL_CLASSPATHS_PREFIX ? matching : [...new Map(matching.reverse() as [string, string][])];
    return [...new Set(seen.map(([, path]) => path))].sort().map((path) => new FileSystemResource(path));
  }
}
