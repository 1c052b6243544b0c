// The editors behind the container's own conversions, for programs that make or extend one.
import { isCollectionType, SimpleTypeConverter } from '../../../beans/index.ts';
import { RESOURCE_OPENERS } from '../../../context/factory-setup.ts';
import {
  DefaultResourceLoader,
  PathMatchingResourcePatternResolver,
  StandardEnvironment,
} from '../../../context/index.ts';
import { javaString, PropertyEditorSupport } from '../../../jdk/index.ts';
import {
  arrayOf,
  ClassLoader,
  declare,
  IllegalArgumentException,
  isChecked,
  toJava,
  type Class,
  type Throwable,
} from '../../../lang/index.ts';
import { byName, SPRING } from '../members.ts';

const EDITORS = `${SPRING}.beans.propertyeditors`;

/** An editor throws what the container would give as the cause of its mismatch. */
function converted(value: unknown, type: Class): unknown {
  try {
    return toJava(new SimpleTypeConverter().convert(value, type.type), type.type);
  } catch (error) {
    const cause = (error as Throwable).getCause() ?? error;
    throw isChecked(cause) ? new IllegalArgumentException((cause as Error).message, cause) : cause;
  }
}

function declareEditor(
  name: string,
  read: (text: string) => unknown,
  write: (value: never) => string | null = javaString,
): void {
  class Editor extends PropertyEditorSupport {
    override setAsText(text: string): void {
      this.setValue(read(text));
    }

    override getAsText(): string | null {
      return this.getValue() === null ? '' : write(this.getValue() as never);
    }
  }
  declare(`class ${name} extends PropertyEditorSupport`, byName('new()'), { runtime: Editor });
}

const TYPES =
  'util.Locale util.Properties util.UUID util.Currency util.TimeZone util.regex.Pattern io.File net.URL net.URI nio.file.Path nio.charset.Charset time.ZoneId';
for (const type of TYPES.split(' '))
  declareEditor(`${EDITORS}.${type.replace(/.*\./, '')}Editor`, (text) =>
    converted(text, ClassLoader.builtIn.resolve(`java.${type}`)),
  );

declareEditor(
  `${EDITORS}.ClassEditor`,
  (text) => converted(text, ClassLoader.builtIn.resolve('java.lang.Class')),
  (type: Class) => type.getName(),
);
declareEditor(
  `${EDITORS}.ByteArrayPropertyEditor`,
  (text) => arrayOf('byte', [...new Int8Array(new TextEncoder().encode(text))]),
  (bytes: number[]) => new TextDecoder().decode(Uint8Array.from(bytes)),
);

const location = (text: string): string => new StandardEnvironment().resolvePlaceholders(text).trim();

declareEditor(
  `${EDITORS}.InputStreamEditor`,
  (text) =>
    RESOURCE_OPENERS.get(ClassLoader.builtIn.resolve('java.io.InputStream'))!(
      new DefaultResourceLoader().getResource(location(text)),
    ),
  () => null,
);
declareEditor(`${SPRING}.core.io.support.ResourceArrayPropertyEditor`, (text) =>
  arrayOf(
    `${SPRING}.core.io.Resource`,
    location(text)
      .split(',')
      .flatMap((each) => new PathMatchingResourcePatternResolver().getResources(each.trim())),
  ),
);

class CustomCollectionEditor extends PropertyEditorSupport {
  constructor(
    private readonly type: Class,
    private readonly nullAsEmpty: boolean = false,
  ) {
    super();
    if (!isCollectionType(type)) throw new IllegalArgumentException(`${type.getName()} is no collection.`);
  }

  override setAsText(text: string): void {
    this.setValue(text);
  }

  override setValue(value: unknown): void {
    if (value === null && !this.nullAsEmpty) return super.setValue(null);
    const elements = Array.isArray(value) || value instanceof Set ? [...value] : value === null ? [] : [value];
    super.setValue(
      converted(
        elements.map((each) => this.convertElement(each)),
        this.type,
      ),
    );
  }

  override getAsText(): null {
    return null;
  }

  convertElement(element: unknown): unknown {
    return element;
  }
}

declare(
  `class ${EDITORS}.CustomCollectionEditor extends PropertyEditorSupport`,
  byName(
    'new(Class<? extends Collection> collectionType)',
    'new(Class<? extends Collection> collectionType, boolean nullAsEmptyCollection)',
    'protected Object convertElement(Object element)',
  ),
  { runtime: CustomCollectionEditor },
);
