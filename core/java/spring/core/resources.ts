// Resources, and the streams that Java reads them by.
import { EncodedResource } from '../../../annotations/index.ts';
import { RESOURCE_OPENERS } from '../../../context/factory-setup.ts';
import {
  AbstractResource,
  DefaultResourceLoader,
  FileSystemResource,
  loadProperties,
  StandardEnvironment,
  type ByteArrayResource,
  type Resource,
} from '../../../context/index.ts';
import { Properties, PropertyEditorSupport } from '../../../jdk/index.ts';
import { ByteArrayInputStream, readBytes } from '../../../jdk/java/io/input-streams.ts';
import { InputStreamReader } from '../../../jdk/java/io/readers.ts';
import {
  ABSTRACT,
  ClassLoader,
  declare,
  IllegalStateException,
  overloads,
  type Members,
  type Runtime,
} from '../../../lang/index.ts';
import { ask, byName, constants, declareEach, SPRING } from '../members.ts';

const IO = `${SPRING}.core.io`;

/** A workspace's files have no dates. */
const OPENED = BigInt(Date.now());

const signed = (bytes: Uint8Array): number[] => [...new Int8Array(bytes)];

const streamOver = (resource: Resource): unknown => new ByteArrayInputStream(signed(resource.getContentAsByteArray()));

const CONTENT: Members = {
  'String getContentAsString(Charset charset) throws IOException': (self: Resource, charset: unknown) =>
    self.getContentAsString(String(charset)),
  'byte[] getContentAsByteArray() throws IOException': (self: Resource) => signed(self.getContentAsByteArray()),
};

declare(`interface ${IO}.InputStreamSource`, { 'InputStream getInputStream() throws IOException': ABSTRACT });

const LOCATION = byName('URL getURL() throws IOException', 'File getFile() throws IOException');
declareEach([`interface ${IO}.Resource extends InputStreamSource`, `class ${IO}.AbstractResource`], {
  ...CONTENT,
  ...LOCATION,
  ...byName(
    'URI getURI() throws IOException',
    'long contentLength() throws IOException',
    'Resource createRelative(String relativePath) throws IOException',
  ),
  'InputStream getInputStream() throws IOException': (self: Resource) => streamOver(self),
  'long lastModified() throws IOException': (self: Resource) => (self.getFile(), self.contentLength(), OPENED),
  'java.nio.file.Path getFilePath() throws IOException': (self: Resource) => ask(self.getFile(), 'toPath'),
});

declare(`class ${IO}.ClassPathResource`, {
  ...LOCATION,
  ...byName('new(String path)', 'new(String path, Class<?> relativeTo)', 'new(String path, ClassLoader classLoader)'),
});

declare(`class ${IO}.FileSystemResource`, {
  ...byName('new(String path)', 'new(File file)', 'new(java.nio.file.Path path)', 'URL getURL() throws IOException'),
});

declare(`class ${IO}.UrlResource`, {
  ...CONTENT,
  ...byName(
    'new(String url) throws MalformedURLException',
    'new(URI uri) throws MalformedURLException',
    'new(URL url)',
  ),
});

declare(`class ${IO}.ByteArrayResource`, {
  ...CONTENT,
  ...byName('new(byte[] bytes)', 'new(byte[] bytes, String description)'),
  'byte[] getByteArray()': (self: ByteArrayResource) => signed(self.getByteArray()),
});

/** It can be read once. */
class InputStreamResource extends AbstractResource {
  #stream: unknown;

  constructor(
    stream: unknown,
    private readonly description: string = 'resource loaded through InputStream',
  ) {
    super();
    this.#stream = stream;
  }

  getInputStream(): unknown {
    const stream = this.#stream;
    if (!stream) throw new IllegalStateException('The stream of this resource has been read already.');
    this.#stream = null;
    return stream;
  }

  override getContentAsByteArray(): Uint8Array {
    return Uint8Array.from(readBytes(this.getInputStream()));
  }

  override getContentAsString(charset: string = 'UTF-8'): string {
    return new TextDecoder(charset).decode(this.getContentAsByteArray());
  }

  override exists(): boolean {
    return true;
  }

  override isOpen(): boolean {
    return true;
  }

  getDescription(): string {
    return `InputStream resource [${this.description}]`;
  }
}

declare(
  `class ${IO}.InputStreamResource extends AbstractResource`,
  {
    ...byName('new(InputStream stream)', 'new(InputStream stream, String description)'),
    'InputStream getInputStream() throws IOException': (self: InputStreamResource) => self.getInputStream(),
  },
  { runtime: InputStreamResource },
);

declareEach(
  [`interface ${IO}.support.ResourcePatternResolver`, `class ${IO}.support.PathMatchingResourcePatternResolver`],
  byName('Resource[] getResources(String locationPattern) throws IOException'),
);
declare(
  `class ${IO}.support.PathMatchingResourcePatternResolver`,
  byName('new()', 'new(ResourceLoader resourceLoader)', 'new(ClassLoader classLoader)'),
);

declare(`class ${IO}.support.EncodedResource implements InputStreamSource`, {
  ...byName('new(Resource resource)', 'new(Resource resource, String encoding)'),
  ...byName('String getContentAsString() throws IOException'),
  'new(Resource resource, Charset charset)': function (this: Runtime, resource: Resource, charset: unknown) {
    return Reflect.construct(EncodedResource, [resource, String(charset)], this);
  },
  'InputStream getInputStream() throws IOException': (self: EncodedResource) => streamOver(self.getResource()),
  'Reader getReader() throws IOException': (self: EncodedResource) =>
    new InputStreamReader(() => self.getContentAsString()),
});

RESOURCE_OPENERS.set(ClassLoader.builtIn.resolve('java.io.InputStream'), streamOver);
RESOURCE_OPENERS.set(
  ClassLoader.builtIn.resolve('java.io.Reader'),
  (resource) => new InputStreamReader(() => resource.getContentAsString()),
);

const propertiesIn = (source: Resource | EncodedResource): Properties =>
  loadProperties(source instanceof EncodedResource ? source.getResource() : source);

/** Those of each file of that name on the classpath. */
export function propertiesNamed(name: string): Properties[] {
  return ClassLoader.current.locate(name).map((path) => loadProperties(new FileSystemResource(path)));
}

function allProperties(name: string): Properties {
  const all = new Properties();
  for (const each of propertiesNamed(name)) all.putAll(each);
  return all;
}

const SOURCES = 'Resource EncodedResource';
declare(`class ${IO}.support.PropertiesLoaderUtils`, {
  ...overloads('static Properties loadProperties(# resource) throws IOException', SOURCES, propertiesIn),
  ...overloads(
    'static void fillProperties(Properties properties, # resource) throws IOException',
    SOURCES,
    (properties: Properties, source: Resource) => properties.putAll(propertiesIn(source)),
  ),
  'static Properties loadAllProperties(String resourceName) throws IOException': allProperties,
  'static Properties loadAllProperties(String resourceName, ClassLoader classLoader) throws IOException': allProperties,
});

/** A factory that no context has set up finds it by its name. */
class ResourceEditor extends PropertyEditorSupport {
  override setAsText(text: string): void {
    const location = new StandardEnvironment().resolvePlaceholders(text).trim();
    this.setValue(location ? new DefaultResourceLoader().getResource(location) : null);
  }
}

declare(`class ${IO}.ResourceEditor extends PropertyEditorSupport`, byName('new()'), { runtime: ResourceEditor });

declare(
  `interface ${SPRING}.util.PathMatcher`,
  byName('boolean isPattern(String path)', 'boolean match(String pattern, String path)'),
);
declare(`class ${SPRING}.util.AntPathMatcher implements PathMatcher`, constants({ DEFAULT_PATH_SEPARATOR: '/' }));
