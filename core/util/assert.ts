import { getClass, IllegalArgumentException, IllegalStateException, toClass, type ClassLike } from '../lang/index.ts';
import { CollectionUtils } from './object-utils.ts';
import { StringUtils } from './string-utils.ts';

type Message = string | (() => string);

const textOf = (message: Message): string => (typeof message === 'function' ? message() : message);

function check(holds: boolean, message: Message): void {
  if (!holds) throw new IllegalArgumentException(textOf(message));
}

/** A message that ends in a colon or a space is followed by the name of the class. */
function aboutType(message: Message, actual: string, wanted: string): string {
  const text = textOf(message);
  if (!text) return `${actual} is not a ${wanted}.`;
  if (text.endsWith(' ')) return text + actual;
  return /[:;,.]$/.test(text) ? `${text} ${actual} is not a ${wanted}.` : `${text}: ${actual}`;
}

/**
 * Each throws an `IllegalArgumentException` with the message, but `state` an `IllegalStateException`.
 * @java org.springframework.util
 */
export class Assert {
  private constructor() {}

  static state(holds: boolean, message: Message): void {
    if (!holds) throw new IllegalStateException(textOf(message));
  }
  static isTrue(holds: boolean, message: Message): void {
    check(holds, message);
  }
  static isNull(value: unknown, message: Message): void {
    check(value == null, message);
  }
  static notNull(value: unknown, message: Message): void {
    check(value != null, message);
  }
  static hasLength(text: string | null | undefined, message: Message): void {
    check(StringUtils.hasLength(text), message);
  }
  static hasText(text: string | null | undefined, message: Message): void {
    check(StringUtils.hasText(text), message);
  }
  static doesNotContain(text: string | null, part: string, message: Message): void {
    check(!text || !part || !text.includes(part), message);
  }
  static notEmpty(items: Iterable<unknown> | null | undefined, message: Message): void {
    check(!CollectionUtils.isEmpty(items), message);
  }
  static noNullElements(items: Iterable<unknown> | null, message: Message): void {
    check(
      [...(items ?? [])].every((item) => item != null),
      message,
    );
  }
  static isInstanceOf(type: ClassLike, value: unknown, message: Message = ''): void {
    const wanted = toClass(type);
    check(wanted.isInstance(value), () =>
      aboutType(message, value == null ? 'null' : getClass(value).getName(), wanted.getName()),
    );
  }
  static isAssignable(supertype: ClassLike, subtype: ClassLike | null, message: Message = ''): void {
    const wanted = toClass(supertype);
    check(subtype !== null && wanted.isAssignableFrom(subtype), () =>
      aboutType(message, String(subtype && toClass(subtype)), wanted.getName()),
    );
  }
}
