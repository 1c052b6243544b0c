import type { ConversionService } from '../../beans/index.ts';
import { DefaultConversionService } from '../../context/index.ts';
import { javaString } from '../../jdk/index.ts';
import { ClassLoader, IllegalArgumentException, NUMBER, STRING, type Class } from '../../lang/index.ts';
import { amountParser } from './units.ts';

/** What Java's formatters add to each such service, once they are loaded. */
export const DEFAULT_FORMATTERS: ((service: DefaultConversionService) => void)[] = [];

const shared = new WeakMap<ClassLoader, ApplicationConversionService>();

/**
 * Also reads durations and sizes with their units, and enums in any spelling.
 * @java org.springframework.boot.convert
 */
export class ApplicationConversionService extends DefaultConversionService {
  constructor() {
    super();
    for (const addTo of DEFAULT_FORMATTERS) addTo(this);
  }

  static override getSharedInstance(): ConversionService {
    if (!shared.has(ClassLoader.current)) shared.set(ClassLoader.current, new ApplicationConversionService());
    return shared.get(ClassLoader.current)!;
  }

  /** @internal */
  override builtInConversion(source: Class, target: Class): ((value: unknown, to: Class) => unknown) | null {
    const isText = source.getName() === STRING;
    const parser = (isText || source.getSuperclass()?.getName() === NUMBER) && amountParser(target);
    if (parser) return (value) => parser(javaString(value));
    if (isText && target.isEnum()) return (value) => constantLike(value as string, target);
    return super.builtInConversion(source, target);
  }
}

/** YAML turns `on` and `off` into booleans, so those stand for constants of these names too. */
const BOOLEAN_NAMES: Readonly<Record<string, string>> = { true: 'on', false: 'off' };

function constantLike(text: string, type: Class): unknown {
  if (text === '') return null;
  if (type.getEnumConstants().includes(text)) return text;
  const letters = (name: string): string => name.replace(/[^\p{L}\d]/gu, '').toLowerCase();
  const names = Object.keys(type.descriptor.constants ?? {});
  const name =
    names.find((each) => each === text.trim()) ??
    names.find((each) => [letters(text), BOOLEAN_NAMES[letters(text)]].includes(letters(each)));
  if (name === undefined) throw new IllegalArgumentException(`"${text}" is none of ${names.join(', ')}.`);
  return type.enumConstant(name);
}
