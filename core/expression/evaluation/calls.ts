import { hollowInstance, isChecked, MAP, Method, NUMBER, toJava, type Class } from '../../lang/index.ts';
import type { PlugIns } from '../contracts.ts';
import { attempting, ExpressionInvocationTargetException, fail } from '../exceptions.ts';
import { anyHollow, isUnknown, typed, TypedValue, unknown } from '../typed-value.ts';
import { areOfDifferentClasses } from './comparison.ts';
import { elementsOf } from './conversion.ts';
import { implicitMethod, isOpaque, methodsOf, missingMember, type Reach } from './members.ts';
import { chooseOverload, describeMismatch } from './overloads.ts';

export function invoke(method: Method, target: TypedValue, values: unknown[]): TypedValue {
  if (method.getDeclaringClass().isHollow() && (method.isStatic() || isOpaque(target))) return unknown();
  const type = target.typeOfMember(method, method.descriptor.returns);
  const result = method.invoke(target.value, ...values);
  // TypeScript is given a stream's elements, but an expression goes on with its methods.
  return typed(type.raw.getName() === 'java.util.stream.Stream' ? toJava(result, type) : result, type);
}

/** An unchecked exception of the method passes through as it is. */
export function callMethod(
  target: TypedValue,
  name: string,
  args: TypedValue[],
  reach: Reach,
  plugIns?: PlugIns,
): TypedValue {
  if (anyHollow(target) || args.some(isUnknown)) return unknown();
  const named = methodsOf(target, name, reach);
  const candidates = plugIns?.methods?.(target, named) ?? named;
  const call = chooseOverload(
    candidates,
    isOfAnotherKind(target, name, args) ? [typed({})] : args,
    target.asClass ?? target.javaClass,
  );
  try {
    const result = call
      ? invoke(call.executable, target, call.values())
      : implicitMethod(target, name, args, reach)?.();
    if (result) return withTypeOfOrigin(result, target, args);
  } catch (cause) {
    if (!isChecked(cause)) throw cause;
    throw new ExpressionInvocationTargetException(`${name}() threw a ${(cause as Error).name}.`, cause);
  }
  if (isOpaque(target) || (candidates.length > 0 && anyHollow(...args))) return unknown();
  if (candidates.length > 0) fail(describeMismatch(candidates, args));
  throw missingMember(target, 'method', name, 'that an expression can call');
}

export function callFunction(name: string, body: unknown, args: TypedValue[]): TypedValue {
  if (args.some(isUnknown)) return unknown();
  if (typeof body === 'function') return attempting(`#${name}()`, () => typed(body(...args.map(({ value }) => value))));
  if (!(body instanceof Method))
    fail(body == null ? `No function is registered as #${name}.` : `#${name} is not a function.`);
  if (!body.isStatic()) fail(`#${name} is ${body}, and only a static method can be a function.`);
  const call = chooseOverload([body], args) ?? fail(describeMismatch([body], args));
  return attempting(`#${name}()`, () => invoke(body, TypedValue.NULL, call.values()));
}

export function construct(type: Class, args: TypedValue[]): TypedValue {
  if (type.isAbstract() || type.isEnum() || type.isPrimitive())
    fail(`${type.getName()} cannot be instantiated with new.`);
  if (type.isHollow()) return typed(hollowInstance(type));
  if (args.some(isUnknown)) return unknown();
  const candidates = type.getDeclaredConstructors().filter((each) => each.isPublic());
  if (candidates.length === 0) fail(`${type.getName()} has no public constructor.`);
  const call = chooseOverload(candidates, args);
  if (!call) return anyHollow(...args) ? unknown() : fail(describeMismatch(candidates, args));
  return attempting(`new ${type.getSimpleName()}()`, () =>
    typed(call.executable.newInstance(...call.values()), type.type),
  );
}

/** Whether it looks for a number such as 7L where there is only 7. Bare values cannot tell those apart. */
function isOfAnotherKind(target: TypedValue, name: string, [wanted, ...more]: TypedValue[]): boolean {
  if (!wanted?.is(NUMBER) || more.length > 0) return false;
  let held: TypedValue[] = [];
  if (name === 'equals') held = [target];
  else if (/^(contains|indexOf|lastIndexOf)$/.test(name)) held = elementsOf(target) ?? [];
  else if (target.value instanceof Map && /^(get|containsKey|remove)$/.test(name))
    held = [...target.value.keys()].map((key) => typed(key, target.argument(MAP, 0)));
  const equal = held.filter(({ value }) => value === wanted.value);
  return equal.length > 0 && equal.every((each) => areOfDifferentClasses(each, wanted));
}

/** A generic method such as `get` or `Collections.max` returns a number that was put in, and that had a type. */
function withTypeOfOrigin(result: TypedValue, target: TypedValue, args: TypedValue[]): TypedValue {
  if (!result.type?.open || typeof result.value !== 'number') return result;
  const origins = [...target.originalElements, ...args.flatMap((each) => elementsOf(each) ?? [each])];
  return origins.find(({ value }) => value === result.value) ?? result;
}
