// Chooses among methods or constructors as SpEL does: one that takes the arguments as they are, the closest first,
// and only then one that takes them converted.
import { JavaArray, Method, OBJECT, type Class, type Executable, type Type } from '../../lang/index.ts';
import { AccessException, fail, SpelEvaluationException } from '../exceptions.ts';
import type { TypedValue } from '../typed-value.ts';
import { canConvert, convertFor, elementsOf, isAssignable } from './conversion.ts';

interface Call<E extends Executable> {
  executable: E;
  /** Converts the arguments. */
  values(): unknown[];
}

interface Slot {
  argument: TypedValue;
  type: Type;
}

export function chooseOverload<E extends Executable>(
  candidates: E[],
  args: TypedValue[],
  within?: Class,
): Call<E> | undefined {
  const fitting = candidates
    .flatMap((executable) => {
      const slots = slotsFor(executable, args, within);
      if (!slots) return [];
      return [{ executable, slots, distance: slots.reduce((sum, slot) => sum + distanceOf(slot, executable), 0) }];
    })
    .filter(({ slots }) => slots.every(fits))
    .sort((a, b) => a.distance - b.distance || Number(a.executable.isVarArgs()) - Number(b.executable.isVarArgs()));
  if (fitting.length === 0) return undefined;
  const [{ executable, slots, distance }] = fitting;
  if (distance === Infinity && fitting.length > 1 && executable instanceof Method) {
    const signatures = fitting.map((each) => each.executable.signature()).join(', ');
    const reason = `The arguments could be converted to fit any of ${signatures}. Give them the types of one.`;
    fail(reason, new AccessException(reason, new SpelEvaluationException(reason)));
  }
  return { executable, values: () => slots.map(({ argument, type }) => convertFor(executable, argument, type)) };
}

function slotsFor(executable: Executable, args: TypedValue[], within?: Class): Slot[] | undefined {
  const parameters = executable.getParameters();
  const types = parameters.map((parameter) => parameter.getGenericType(within));
  const rest = executable.isVarArgs() ? types.pop()?.arg(0) : undefined;
  const isMissing = types.some((_, index) => index >= args.length && !parameters[index].isOptional());
  if (isMissing || (!rest && args.length > types.length)) return undefined;
  const lone = rest && args.length === parameters.length ? args[args.length - 1] : undefined;
  // An array or a list stands for all the varargs. So does a set, unless it could be one of them.
  const spread = lone && (Array.isArray(lone.value) || rest?.raw.getName() !== OBJECT) ? elementsOf(lone) : undefined;
  const all = spread ? [...args.slice(0, -1), ...spread] : args;
  return all.map((argument, index) => ({ argument, type: types[index] ?? rest }));
}

function fits({ argument, type }: Slot): boolean {
  return isAssignable(argument, type.raw) || (argument.value !== null && canConvert(argument, type));
}

function distanceOf({ argument, type }: Slot, executable: Executable): number {
  if (!isAssignable(argument, type.raw)) return Infinity;
  if (argument.value === null) return 0;
  const supertypes = [...argument.javaClass.supertypes()];
  // To Java a list is an `Object` before it is an array.
  if (type.array && executable.isBySignature && !(argument.value instanceof JavaArray)) return supertypes.length + 2;
  const steps = supertypes.indexOf(type.raw.boxed());
  return steps < 0 || type.raw.getName() === OBJECT ? supertypes.length + Number(steps >= 0) : steps;
}

/** Says why none of the candidates was chosen. */
export function describeMismatch(candidates: Executable[], args: TypedValue[]): string {
  const given = args.map(({ description }) => description).join(', ') || 'no arguments';
  return `${candidates.map((each) => each.signature()).join(' or ')} cannot be called with ${given}.`;
}
