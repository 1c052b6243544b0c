// What validators find wrong with an object, as codes of messages.
import type { BeanWrapperImpl } from '../../../../beans/index.ts';
import { DefaultMessageSourceResolvable } from '../../../../context/index.ts';
import { javaString, type PropertyEditor } from '../../../../jdk/index.ts';
import { arrayOf, ClassLoader, IllegalStateException, OBJECT, type Class } from '../../../../lang/index.ts';
import { Access } from './access.ts';
import { MessageCodes } from './message-codes.ts';

type Text = string | null;
type Arguments = unknown[] | null;

/** What may follow a code: a default message, or the arguments and then that. */
export type Details = [] | [message: Text] | [args: Arguments, message?: Text];

export interface Validator {
  supports(type: Class): boolean;
  validate(target: unknown, errors: BindingResult): void;
}

/** Only a `SmartValidator` takes hints. */
export function validateWith(validator: Validator, target: unknown, errors: BindingResult, hints: unknown[]): void {
  const smart = ClassLoader.builtIn.resolve('org.springframework.validation.SmartValidator');
  if (hints.length === 0 || !smart.isInstance(validator as unknown)) return validator.validate(target, errors);
  smart.javaMethods('validate')[0].call(validator, target, errors, arrayOf(OBJECT, [...hints]));
}

export class ObjectError extends DefaultMessageSourceResolvable {
  readonly #objectName: string;

  constructor(objectName: string, ...rest: [message: Text] | [codes: string[] | null, args: Arguments, message: Text]) {
    super(...((rest.length === 1 ? [null, null, rest[0]] : rest) as [string[] | null, Arguments, Text]));
    this.#objectName = objectName;
  }

  getObjectName(): string {
    return this.#objectName;
  }

  override toString(): string {
    return `${this.subject()}: ${this.getDefaultMessage() ?? this.getCode()}`;
  }

  protected subject(): string {
    return this.#objectName;
  }
}

export class FieldError extends ObjectError {
  readonly #field: string;
  readonly #rejected: unknown;
  readonly #isBindingFailure: boolean;

  constructor(
    objectName: string,
    field: string,
    ...rest:
      | [message: Text]
      | [rejected: unknown, isBindingFailure: boolean, codes: string[] | null, args: Arguments, message: Text]
  ) {
    const [rejected, isBindingFailure, codes, args, message] =
      rest.length === 1 ? [null, false, null, null, rest[0]] : rest;
    super(objectName, codes, args, message);
    this.#field = field;
    this.#rejected = rejected;
    this.#isBindingFailure = isBindingFailure;
  }

  getField(): string {
    return this.#field;
  }

  getRejectedValue(): unknown {
    return this.#rejected;
  }

  isBindingFailure(): boolean {
    return this.#isBindingFailure;
  }

  protected override subject(): string {
    return `${this.getObjectName()}.${this.#field} is ${javaString(this.#rejected)}`;
  }
}

function argumentsAndMessage([first = null, second = null]: Details): [Arguments, Text] {
  return typeof first === 'string' ? [null, first] : [first, second];
}

export class BindingResult {
  readonly #errors: ObjectError[] = [];
  readonly #outerPaths: string[] = [];
  #path = '';

  codes: MessageCodes = new MessageCodes();
  readonly suppressed = new Set<string>();

  /** A binder that constructs its target has none at first. */
  constructor(
    public target: unknown,
    private readonly objectName: string,
    readonly access: Access = new Access(),
  ) {}

  get #wrapper(): BeanWrapperImpl | undefined {
    return this.target === null ? undefined : this.access.around(this.target);
  }

  getTarget(): unknown {
    return this.target;
  }

  getModel(): Map<string, unknown> {
    return new Map([
      [this.objectName, this.target],
      [`org.springframework.validation.BindingResult.${this.objectName}`, this],
    ]);
  }

  getSuppressedFields(): string[] {
    return [...this.suppressed];
  }

  getObjectName(): string {
    return this.objectName;
  }

  getNestedPath(): string {
    return this.#path;
  }

  setNestedPath(path: Text): void {
    this.#outerPaths.length = 0;
    this.#path = (path ?? '').replace(/(?<=[^.])$/, '.');
  }

  pushNestedPath(subPath: string): void {
    this.#outerPaths.push(this.#path);
    this.#path += subPath.replace(/(?<=[^.])$/, '.');
  }

  popNestedPath(): void {
    const outer = this.#outerPaths.pop();
    if (outer === undefined) throw new IllegalStateException('No nested path has been pushed.');
    this.#path = outer;
  }

  reject(code: string, ...details: Details): void {
    const codes = this.resolveMessageCodes(code);
    this.addError(new ObjectError(this.objectName, codes, ...argumentsAndMessage(details)));
  }

  rejectValue(field: Text, code: string, ...details: Details): void {
    const path = this.#pathOf(field);
    if (path === '') return this.reject(code, ...details);
    const [codes, value] = [this.resolveMessageCodes(code, field), this.getRawFieldValue(field)];
    this.addError(new FieldError(this.objectName, path, value, false, codes, ...argumentsAndMessage(details)));
  }

  resolveMessageCodes(code: string, field?: Text, type: Class | null = this.getFieldType(field ?? null)): string[] {
    if (field === undefined) return this.codes.resolveMessageCodes(code, this.objectName);
    return this.codes.resolveMessageCodes(code, this.objectName, this.#pathOf(field), type);
  }

  addAllErrors(other: BindingResult): void {
    this.#errors.push(...other.getAllErrors());
  }

  failOnError(toException: (message: string) => unknown): void {
    if (this.#errors.length > 0) throw toException(String(this));
  }

  addError(error: ObjectError): void {
    this.#errors.push(error);
  }

  getAllErrors(): ObjectError[] {
    return [...this.#errors];
  }

  getGlobalErrors(): ObjectError[] {
    return this.#errors.filter((error) => !(error instanceof FieldError));
  }

  /** A `field` that ends in `*` stands for all that start as it does. */
  getFieldErrors(field?: string): FieldError[] {
    const path = field === undefined ? '*' : this.#pathOf(field);
    const isIt = (name: string): boolean => (path.endsWith('*') ? name.startsWith(path.slice(0, -1)) : name === path);
    return this.#errors.filter((error) => error instanceof FieldError).filter((error) => isIt(error.getField()));
  }

  getRawFieldValue(field: Text): unknown {
    return this.#wrapper?.getPropertyValue(this.#pathOf(field)) ?? null;
  }

  /** As a form would show it: the text that could not be bound, or else the value as its editor or formatter writes it. */
  getFieldValue(field: string): unknown {
    const [error] = this.getFieldErrors(field);
    if (error?.isBindingFailure()) return error.getRejectedValue();
    const value = error ? error.getRejectedValue() : this.getRawFieldValue(field);
    const path = this.#pathOf(field);
    return this.access.format(value, path, this.#wrapper?.placeAt(path)?.type);
  }

  findEditor(field: Text, type: Class | null): PropertyEditor | null {
    return this.access.findCustomEditor(type ?? this.getFieldType(field), this.#pathOf(field)) ?? null;
  }

  getFieldType(field: Text): Class | null {
    return this.#wrapper?.getPropertyType(this.#pathOf(field)) ?? null;
  }

  toString(): string {
    return [`${this.objectName} has ${this.#errors.length} errors`, ...this.#errors].join('\n');
  }

  #pathOf(field: Text): string {
    return field ? this.#path + field : this.#path.slice(0, -1);
  }
}
