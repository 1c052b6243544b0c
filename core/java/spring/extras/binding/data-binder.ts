// Sets properties from text, and keeps what goes wrong as errors instead of throwing it.
import { MethodParameter } from '../../../../annotations/injection/injection-point.ts';
import { matchesWildcard } from '../../../../aop/wildcards.ts';
import {
  NotWritablePropertyException,
  NullValueInNestedPathException,
  PropertyAccessException,
  type PropertyValues,
} from '../../../../beans/index.ts';
import { DefaultMessageSourceResolvable } from '../../../../context/index.ts';
import type { PropertyEditor } from '../../../../jdk/index.ts';
import { getClass, IllegalStateException, type Class } from '../../../../lang/index.ts';
import type { ResolvableType } from '../../../../util/index.ts';
import { typeOf } from '../../members.ts';
import { editorFor, formattedBy, PRINTER, type Formatter } from '../format/formatters.ts';
import { Access, fieldProperty } from './access.ts';
import { BindingResult, FieldError, validateWith, type Validator } from './binding-result.ts';
import { Construction, type ValueResolver } from './construction.ts';
import type { MessageCodes } from './message-codes.ts';
import { bindException } from './validators.ts';
import { errorCodeOf } from './wrappers.ts';

const orNull = (names: string[]): string[] | null => (names.length > 0 ? names : null);

interface NameResolver {
  resolveName(parameter: MethodParameter): string | null;
}

export class DataBinder {
  readonly access: Access = Object.assign(new Access(), { grows: true, growthLimit: 256 });
  readonly #result: BindingResult;
  #validators: Validator[] = [];
  #allowed: string[] = [];
  #disallowed: string[] = [];
  #required: string[] = [];
  #ignoresUnknown = true;
  #ignoresInvalid = false;
  #isDeclarative = false;
  #targetType: ResolvableType | null = null;
  #nameResolver: NameResolver | null = null;
  #isExcluded: (validator: Validator) => boolean = () => false;

  constructor(target: unknown, objectName: string = 'target') {
    this.#result = new BindingResult(target, objectName, this.access);
  }

  getTarget(): unknown {
    return this.#result.getTarget();
  }

  getObjectName(): string {
    return this.#result.getObjectName();
  }

  getBindingResult(): BindingResult {
    return this.#result;
  }

  setIgnoreUnknownFields(ignore: boolean): void {
    this.#ignoresUnknown = ignore;
  }

  setAllowedFields(...patterns: string[]): void {
    this.#allowed = patterns;
  }

  setDisallowedFields(...patterns: string[]): void {
    this.#disallowed = patterns.map((each) => each.toLowerCase());
  }

  setRequiredFields(...fields: string[]): void {
    this.#required = fields;
  }

  setIgnoreInvalidFields(ignore: boolean): void {
    this.#ignoresInvalid = ignore;
  }

  initDirectFieldAccess(): void {
    this.access.find = fieldProperty;
  }

  setMessageCodesResolver(resolver: MessageCodes): void {
    this.#result.codes = resolver;
  }

  setTargetType(type: ResolvableType): void {
    this.#targetType = type;
  }

  getTargetType(): ResolvableType | null {
    return this.#targetType;
  }

  getAllowedFields(): string[] | null {
    return orNull(this.#allowed);
  }

  getDisallowedFields(): string[] | null {
    return orNull(this.#disallowed);
  }

  getRequiredFields(): string[] | null {
    return orNull(this.#required);
  }

  isIgnoreUnknownFields(): boolean {
    return this.#ignoresUnknown;
  }

  isIgnoreInvalidFields(): boolean {
    return this.#ignoresInvalid;
  }

  /** It then sets only the properties that are allowed by name. */
  setDeclarativeBinding(isDeclarative: boolean): void {
    this.#isDeclarative = isDeclarative;
  }

  isDeclarativeBinding(): boolean {
    return this.#isDeclarative;
  }

  setNameResolver(resolver: NameResolver): void {
    this.#nameResolver = resolver;
  }

  convertIfNecessary(value: unknown, type: Class): unknown {
    return this.access.converter.convert(value, typeOf(type));
  }

  registerCustomEditor(type: Class, editor: PropertyEditor): void {
    this.access.registerCustomEditor(type, null, editor);
  }

  /** For these fields or types, or else for the formatter's own type. */
  addCustomFormatter(formatter: Formatter, ...places: (string | Class)[]): void {
    const own = formattedBy(formatter, PRINTER);
    for (const place of places.length > 0 ? places : [own]) {
      if (typeof place === 'string') this.access.registerCustomEditor(own, place, editorFor(formatter));
      else this.registerCustomEditor(place, editorFor(formatter));
    }
  }

  getValidators(): Validator[] {
    return [...this.#validators];
  }

  setValidator(validator: Validator | null): void {
    this.#validators = [];
    if (validator) this.addValidators(validator);
  }

  getValidator(): Validator | null {
    return this.#validators[0] ?? null;
  }

  replaceValidators(...validators: Validator[]): void {
    this.#validators = [];
    this.addValidators(...validators);
  }

  setExcludedValidators(isExcluded: (validator: Validator) => boolean): void {
    this.#isExcluded = isExcluded;
  }

  getValidatorsToApply(): Validator[] {
    return this.#validators.filter((each) => !this.#isExcluded(each));
  }

  addValidators(...validators: Validator[]): void {
    const target = this.getTarget();
    const unfit = validators.find((each) => target !== null && !each.supports(getClass(target)));
    if (unfit)
      throw new IllegalStateException(`${getClass(unfit).getName()} cannot validate a ${getClass(target).getName()}.`);
    this.#validators.push(...validators);
  }

  close(): Map<string, unknown> {
    const result = this.#result;
    if (result.getAllErrors().length > 0) throw bindException(result);
    return result.getModel();
  }

  construct(input: ValueResolver): void {
    const type = this.#targetType?.type;
    if (!type || this.getTarget() !== null)
      throw new IllegalStateException('To construct, a binder needs a target type and no target.');
    const construction = new Construction(
      input,
      this.access,
      (path, value, of, { message }) => this.#fail(path, value, 'typeMismatch', message, of),
      (parameter) => this.#nameResolver?.resolveName(new MethodParameter(parameter)) ?? parameter.getName(),
    );
    this.#result.target = construction.build(type);
  }

  validate(...hints: unknown[]): void {
    for (const each of this.getValidatorsToApply()) validateWith(each, this.getTarget(), this.#result, hints);
  }

  bind(values: PropertyValues): void {
    if (this.#isDeclarative && this.#allowed.length === 0) return;
    const given = new Map(values.getPropertyValues().map((each) => [each.getName(), each.getValue()]));
    for (const field of given.keys()) if (!this.#isAllowed(field)) this.#result.suppressed.add(field);
    for (const field of this.#result.suppressed) given.delete(field);
    for (const field of this.#required.filter((each) => String(given.get(each) ?? '').trim() === '')) {
      given.delete(field);
      this.#fail(field, '', 'required', `${field} is required.`);
    }
    for (const [field, value] of given) this.#set(field, value);
  }

  #isAllowed(field: string): boolean {
    const isAllowed = this.#allowed.length === 0 || this.#allowed.some((each) => matchesWildcard(each, field));
    return isAllowed && !this.#disallowed.some((each) => matchesWildcard(each, field.toLowerCase()));
  }

  #set(field: string, value: unknown): void {
    try {
      this.access.around(this.getTarget()).setPropertyValue(field, value);
    } catch (error) {
      if (error instanceof NotWritablePropertyException && this.#ignoresUnknown) return;
      if (error instanceof NullValueInNestedPathException && this.#ignoresInvalid) return;
      if (!(error instanceof PropertyAccessException)) throw error;
      this.#fail(field, value, errorCodeOf(error), error.message);
    }
  }

  /** The message's one argument is the field's own name, which a bundle may translate. */
  #fail(field: string, value: unknown, code: string, message: string, type?: Class): void {
    const owner = this.getObjectName();
    const name = new DefaultMessageSourceResolvable([`${owner}.${field}`, field], null, field);
    const codes = this.#result.resolveMessageCodes(code, field, type);
    this.#result.addError(new FieldError(owner, field, value, true, codes, [name], message));
  }
}
