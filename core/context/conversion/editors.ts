import { SimpleTypeConverter } from '../../beans/index.ts';
import { javaString, PropertyEditorSupport, type DateFormat } from '../../jdk/index.ts';
import {
  hollowInstance,
  IllegalArgumentException,
  isHollowObject,
  toClass,
  type ClassLike,
  type int,
} from '../../lang/index.ts';

/**
 * Reads a date in a format of your choice.
 * @java org.springframework.beans.propertyeditors
 */
export class CustomDateEditor extends PropertyEditorSupport {
  constructor(dateFormat: DateFormat, allowEmpty: boolean);
  constructor(dateFormat: DateFormat, allowEmpty: boolean, exactDateLength: int);
  constructor(
    private readonly dateFormat: DateFormat,
    private readonly allowEmpty: boolean,
    private readonly exactDateLength: int = -1,
  ) {
    super();
  }

  override setAsText(text: string): void {
    if (this.allowEmpty && text.trim() === '') return this.setValue(null);
    if (this.exactDateLength >= 0 && text.length !== this.exactDateLength) {
      throw new IllegalArgumentException(`The date "${text}" is not ${this.exactDateLength} characters long.`);
    }
    try {
      this.setValue(isHollowObject(this.dateFormat) ? hollowInstance(toClass(Date)) : this.dateFormat.parse(text));
    } catch (error) {
      throw new IllegalArgumentException((error as Error).message, error);
    }
  }

  override getAsText(): string {
    const value = this.getValue();
    return value instanceof Date ? this.dateFormat.format(value) : '';
  }
}

/**
 * Trims text, and can turn what is then empty into null.
 * @java org.springframework.beans.propertyeditors
 */
export class StringTrimmerEditor extends PropertyEditorSupport {
  readonly #charsToDelete: string;
  readonly #emptyAsNull: boolean;

  constructor(emptyAsNull: boolean);
  constructor(charsToDelete: string, emptyAsNull: boolean);
  constructor(first: string | boolean, emptyAsNull?: boolean) {
    super();
    this.#charsToDelete = typeof first === 'string' ? first : '';
    this.#emptyAsNull = emptyAsNull ?? first === true;
  }

  override setAsText(text: string): void {
    const kept = [...text.trim()].filter((letter) => !this.#charsToDelete.includes(letter)).join('');
    this.setValue(this.#emptyAsNull && kept === '' ? null : kept);
  }

  override getAsText(): string {
    return textOf(this.getValue());
  }
}

/**
 * Reads a number of one class, and can take blank text as null.
 * @java org.springframework.beans.propertyeditors
 */
export class CustomNumberEditor extends PropertyEditorSupport {
  constructor(
    private readonly numberClass: ClassLike,
    private readonly allowEmpty: boolean,
  ) {
    super();
  }

  override setAsText(text: string): void {
    this.setValue(readOrNull(text, this.numberClass, this.allowEmpty));
  }

  override getAsText(): string {
    return textOf(this.getValue());
  }
}

/**
 * Reads a boolean, from the usual words or from two of your own.
 * @java org.springframework.beans.propertyeditors
 */
export class CustomBooleanEditor extends PropertyEditorSupport {
  readonly #words: string[];
  readonly #allowEmpty: boolean;

  constructor(allowEmpty: boolean);
  constructor(trueString: string, falseString: string, allowEmpty: boolean);
  constructor(first: string | boolean, falseString: string = '', allowEmpty?: boolean) {
    super();
    this.#words = typeof first === 'string' ? [first.toLowerCase(), falseString.toLowerCase()] : [];
    this.#allowEmpty = allowEmpty ?? first === true;
  }

  override setAsText(text: string): void {
    const word = text.trim().toLowerCase();
    if (this.#words.length === 0 || word === '') return this.setValue(readOrNull(text, Boolean, this.#allowEmpty));
    if (!this.#words.includes(word))
      throw new IllegalArgumentException(`"${text}" is not ${this.#words.join(' or ')}.`);
    this.setValue(word === this.#words[0]);
  }

  override getAsText(): string {
    const value = this.getValue();
    return value === null ? '' : (this.#words[value ? 0 : 1] ?? String(value));
  }
}

/**
 * Splits text into an array, at commas or at a separator of your own.
 * @java org.springframework.beans.propertyeditors
 */
export class StringArrayPropertyEditor extends PropertyEditorSupport {
  constructor(
    private readonly separator: string = ',',
    private readonly emptyArrayAsNull: boolean = false,
    private readonly trimValues: boolean = true,
  ) {
    super();
  }

  override setAsText(text: string): void {
    const parts = text === '' ? [] : text.split(this.separator).map((part) => (this.trimValues ? part.trim() : part));
    this.setValue(this.emptyArrayAsNull && parts.length === 0 ? null : parts);
  }

  override getAsText(): string {
    return ((this.getValue() ?? []) as unknown[]).join(this.separator);
  }
}

const textOf = (value: unknown): string => (value === null ? '' : javaString(value));

function readOrNull(text: string, type: ClassLike, allowEmpty: boolean): unknown {
  if (text.trim() !== '') return new SimpleTypeConverter().convertIfNecessary(text, type);
  if (allowEmpty) return null;
  throw new IllegalArgumentException(`Blank text cannot be converted to ${toClass(type).getSimpleName()}.`);
}
