import { modifiable } from '../jdk/index.ts';
import { MAP, type ClassLike, type Method, type Type } from '../lang/index.ts';
import { capitalize } from '../lang/names.ts';
import type { EvaluationContext, PropertyAccessor } from './contracts.ts';
import { invoke } from './evaluation/calls.ts';
import { convertFor, isAssignable } from './evaluation/conversion.ts';
import { enumConstant, fieldOf, hasOwnData, implicitMethod, methodsOf, type Reach } from './evaluation/members.ts';
import { AccessException } from './exceptions.ts';
import { builtIn, simple, typed, unknown, type TypedValue } from './typed-value.ts';

/** JavaBeans names the accessor of `xPos` either `getxPos` or `getXPos`. */
/** A converter may go by the annotations of a property's field and accessor. */
function placed(type: Type, target: TypedValue, name: string, accessor: Method | null = null): Type {
  const places = [accessor, target.javaClass.findField(name)];
  return places.some((each) => each?.descriptor.annotations) ? type.at(places) : type;
}

function annotated(result: TypedValue, target: TypedValue, name: string, getter: Method): TypedValue {
  return Object.assign(result, { type: result.type && placed(result.type, target, name, getter) });
}

function accessorNames(prefix: string, name: string): string[] {
  return [...(/^.\p{Lu}/u.test(name) ? [prefix + name] : []), prefix + capitalize(name)];
}

/**
 * Reaches a property through its getter, its setter or a public field.
 * @java org.springframework.expression.spel.support
 */
export class ReflectivePropertyAccessor implements PropertyAccessor {
  /** @internal */
  protected readonly reach: Reach = 'all';
  readonly #allowWrite: boolean;

  constructor();
  constructor(allowWrite: boolean);
  constructor(allowWrite: boolean = true) {
    this.#allowWrite = allowWrite;
  }

  getSpecificTargetClasses(): ClassLike[] | null {
    return null;
  }

  canRead(_context: EvaluationContext, target: unknown, name: string): boolean {
    return this.reader(typed(target), name) !== undefined;
  }

  read(_context: EvaluationContext, target: unknown, name: string): TypedValue {
    const read = this.reader(typed(target), name);
    if (!read) throw new AccessException(`There is no readable property ${name}.`);
    return read();
  }

  canWrite(_context: EvaluationContext, target: unknown, name: string): boolean {
    return this.writer(typed(target), name) !== undefined;
  }

  write(_context: EvaluationContext, target: unknown, name: string, newValue: unknown): void {
    const write = this.writer(typed(target), name);
    if (!write) throw new AccessException(`There is no writable property ${name}.`);
    write(typed(newValue));
  }

  /** @internal Unlike `read`, it keeps the declared type of the target. */
  reader(target: TypedValue, name: string): (() => TypedValue) | undefined {
    const { value, asClass } = target;
    if (value === null) return undefined;
    if (name === 'length' && Array.isArray(value)) return () => simple(value.length, 'Integer');
    const constant = this.reach === 'all' && enumConstant(asClass, name);
    if (constant) return () => constant;
    const [getter, field] = [this.#getter(target, name), fieldOf(target, name, this.reach)];
    // On a class, a static field comes before the getters of Class.
    if (getter && !(asClass && field && !getter.isStatic()))
      return () => annotated(invoke(getter, target, []), target, name, getter);
    if (field?.getDeclaringClass().isHollow()) return unknown;
    if (field)
      return () => typed(field.get(value), placed(target.typeOfMember(field, field.descriptor.type), target, name));
    if (hasOwnData(target, name)) return () => typed(Reflect.get(value as object, name));
    return implicitMethod(target, name === 'class' ? 'getClass' : name, [], this.reach);
  }

  /** @internal */
  writer(target: TypedValue, name: string): ((value: TypedValue) => void) | undefined {
    if (target.value === null || !this.#allowWrite) return undefined;
    const setters = this.#methods(target, accessorNames('set', name), 1);
    const typeOf = (setter: Method): Type => target.typeOfMember(setter, setter.descriptor.parameters[0].type);
    if (setters.length > 0) {
      return (value) => {
        const setter = setters.find((each) => isAssignable(value, typeOf(each).raw)) ?? setters[0];
        invoke(setter, target, [convertFor(setter, value, placed(typeOf(setter), target, name, setter))]);
      };
    }
    const field = fieldOf(target, name, this.reach);
    if (field && !field.isFinal()) {
      return (value) =>
        field.set(
          target.value,
          convertFor(field, value, placed(target.typeOfMember(field, field.descriptor.type), target, name)),
        );
    }
    return hasOwnData(target, name) ? ({ value }) => void Reflect.set(target.value as object, name, value) : undefined;
  }

  /** `getName()`, `isName()`, or a record's `name()`. */
  #getter(target: TypedValue, name: string): Method | undefined {
    const returns = (method: Method): string => method.getReturnType().boxed().getSimpleName();
    return [
      ...this.#methods(target, accessorNames('get', name), 0),
      ...this.#methods(target, accessorNames('is', name), 0).filter((method) => returns(method) === 'Boolean'),
      ...this.#methods(target, [name], 0),
    ].find((method) => returns(method) !== 'Void');
  }

  #methods(target: TypedValue, names: string[], parameterCount: number): Method[] {
    const methods = names.flatMap((name) => methodsOf(target, name, this.reach));
    return methods.filter((method) => method.getParameterCount() === parameterCount);
  }
}

/**
 * Reaches the properties of data, but nothing static and nothing of `Object` or `Class`.
 * @java org.springframework.expression.spel.support
 */
export class DataBindingPropertyAccessor extends ReflectivePropertyAccessor {
  /** @internal */
  protected override readonly reach: Reach = 'data';

  static forReadOnlyAccess(): DataBindingPropertyAccessor {
    return new DataBindingPropertyAccessor(false);
  }

  static forReadWriteAccess(): DataBindingPropertyAccessor {
    return new DataBindingPropertyAccessor(true);
  }
}

/**
 * Lets `map.key` stand for `map['key']`.
 * @java org.springframework.context.expression
 */
export class MapAccessor implements PropertyAccessor {
  readonly #allowWrite: boolean;

  constructor();
  constructor(allowWrite: boolean);
  constructor(allowWrite: boolean = true) {
    this.#allowWrite = allowWrite;
  }

  getSpecificTargetClasses(): ClassLike[] | null {
    return [builtIn(MAP)];
  }

  canRead(_context: EvaluationContext, target: unknown, name: string): boolean {
    return target instanceof Map && target.has(name);
  }

  read(context: EvaluationContext, target: unknown, name: string): TypedValue {
    if (!this.canRead(context, target, name)) throw new AccessException(`The map has no key ${name}.`);
    return typed((target as Map<string, unknown>).get(name));
  }

  canWrite(_context: EvaluationContext, target: unknown, _name: string): boolean {
    return this.#allowWrite && target instanceof Map;
  }

  write(_context: EvaluationContext, target: unknown, name: string, newValue: unknown): void {
    modifiable(target as Map<string, unknown>).set(name, newValue);
  }
}
