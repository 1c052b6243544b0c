import { AbstractResource, fromRoot, siblingPath, type Resource } from '../context/index.ts';

/**
 * A file of the web application, such as `/WEB-INF/beans.xml`.
 * @java org.springframework.web.context.support
 */
export class ServletContextResource extends AbstractResource {
  readonly #path: string;

  /** @internal */
  constructor(path: string) {
    super();
    this.#path = fromRoot(path);
  }

  /** @internal */
  override workspacePath(): string {
    return this.loader.locate(this.#path)[0] ?? this.#path;
  }

  getPath(): string {
    return `/${this.#path}`;
  }

  override createRelative(relativePath: string): Resource {
    return new ServletContextResource(siblingPath(this.#path, relativePath));
  }

  getDescription(): string {
    return `ServletContext resource [${this.getPath()}]`;
  }
}
