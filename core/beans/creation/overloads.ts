// Chooses among constructors, or among factory methods of one name, and gets the arguments for the winner.
import { getClass, type Class, type Executable, type Parameter } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { DependencyDescriptor } from '../autowire/dependency-descriptor.ts';
import { TypedNumber, withKind } from '../contracts/values.ts';
import { BeansException, UnsatisfiedDependencyException, type BeanCreationException } from '../exceptions.ts';
import type { FactoryParts } from '../factory-parts.ts';
import { creationFailure } from '../failures.ts';
import { TypeMismatchException } from '../properties/exceptions.ts';
import { Injection } from '../request.ts';
import type { Steps } from '../steps.ts';
import { accepts, argumentFor, isBare, resolveArguments, type Argument } from './arguments.ts';
import type { Creation } from './creation.ts';

export interface Choice {
  executable: Executable;
  args: unknown[];
  /** Why each of the others lost. Only while tracing. */
  rejected?: string[];
}

interface Fit extends Choice {
  /** The values before conversion. */
  given: unknown[];
  injections: Injection[];
}

interface Attempt {
  parts: FactoryParts;
  creation: Creation;
  within: Class;
  given: readonly Argument[];
  autowires: boolean;
  isOnlyCandidate: boolean;
}

const NO_FIT = 1 << 30;
/** An argument that fits as it is beats any that had to be converted. */
const UNCONVERTED_BONUS = 1024;

/** Those with the most parameters are tried first, and among equals the closest fit of types wins. */
export function* chooseOverload(
  parts: FactoryParts,
  creation: Creation,
  candidates: readonly Executable[],
  autowires: boolean,
  within: Class,
): Steps<Choice> {
  const given = creation.args ? [] : yield* resolveArguments(parts, creation);
  const needed =
    creation.args?.length ?? given.reduce((count, { index }) => Math.max(count, (index ?? -1) + 1), given.length);
  const attempt: Attempt = { parts, creation, within, given, autowires, isOnlyCandidate: candidates.length === 1 };
  const rejected: string[] = [];
  let best: Fit | undefined;
  let bestDistance = NO_FIT;
  let tie: Executable | undefined;
  let lastFailure: BeanCreationException | undefined;
  for (const executable of attempt.isOnlyCandidate ? candidates : candidates.toSorted(byPreference)) {
    const count = executable.getParameterCount();
    if (best && best.args.length > count) break;
    if (count < needed && !(creation.args && executable.isVarArgs())) continue;
    let fit: Fit | undefined;
    try {
      fit = creation.args ? fitExplicit(executable, creation.args) : yield* fitDefinition(attempt, executable);
    } catch (error) {
      if (!(error instanceof UnsatisfiedDependencyException)) throw error;
      lastFailure = error;
      if (tracer)
        rejected.push(`${executable.signature()}: ${error.diagnosis?.message ?? error.getMostSpecificCause().message}`);
    }
    if (!fit) continue;
    // Arguments from code are never converted. Where they do not fit, a lenient definition fails only in the call.
    const worst = creation.args && creation.definition.options.lenient ? NO_FIT - 1 : Infinity;
    const distance = attempt.isOnlyCandidate && !creation.args ? 0 : Math.min(distanceOf(fit), worst);
    if (distance === bestDistance && count === best?.executable.getParameterCount()) tie = executable;
    if (distance < bestDistance) [best, bestDistance, tie] = [fit, distance, undefined];
  }
  if (!best) throw lastFailure ?? noOverload(creation, candidates, needed);
  if (tie && !creation.definition.options.lenient)
    throw creationFailure(creation, `${best.executable.signature()} and ${tie.signature()} fit equally well.`);
  if (tracer) {
    best.injections.forEach((injection, index) => injection.deliver(best.args[index]));
    if (rejected.length > 0) best.rejected = rejected;
  }
  return best;
}

function byPreference(a: Executable, b: Executable): number {
  return Number(b.isPublic()) - Number(a.isPublic()) || b.getParameterCount() - a.getParameterCount();
}

function fitExplicit(executable: Executable, args: unknown[]): Fit | undefined {
  const omitted = executable.getParameters().slice(args.length);
  return omitted.every((parameter) => parameter.isOmissible())
    ? { executable, args, given: args, injections: [] }
    : undefined;
}

function* fitDefinition(attempt: Attempt, executable: Executable): Steps<Fit> {
  const { parts, creation, within, autowires } = attempt;
  const fit: Fit = { executable, args: [], given: [], injections: [] };
  const parameters = executable.getParameters();
  const takesLeftovers = !autowires || parameters.length === attempt.given.length;
  const unused = [...attempt.given];
  for (const parameter of parameters) {
    const argument = argumentFor(parameter, unused) ?? (takesLeftovers ? unused.find(isBare) : undefined);
    if (argument) {
      unused.splice(unused.indexOf(argument), 1);
      fit.args.push(convertArgument(attempt, parameter, argument));
      fit.given.push(argument.value);
      fit.injections.push(argument.injection);
    } else if (autowires) {
      const injection = new Injection(
        creation.name,
        'constructor',
        parameter.getName(),
        parameter.source ?? creation.definition.source,
      );
      const descriptor = DependencyDescriptor.ofParameter(parameter, within);
      descriptor.acceptsEmpty = attempt.isOnlyCandidate;
      let value: unknown;
      try {
        value = yield* parts.autowirer.resolveDependency(descriptor, injection);
      } catch (error) {
        if (!(error instanceof BeansException)) throw error;
        const failure = unsatisfied(creation, `the dependency for ${descriptor} cannot be resolved.`, injection, error);
        if (!attempt.isOnlyCandidate) throw failure;
        value = parts.tolerate(creation.name, failure);
      }
      // An optional parameter that gets nothing is left out, so that its default applies.
      fit.args.push(value ?? (parameter.isOptional() ? undefined : null));
      fit.given.push(value);
      fit.injections.push(injection);
    } else if (unused.length > 0 || !parameters.slice(parameter.index).every((each) => each.isOmissible())) {
      throw noArgument(creation, parameter, unused);
    } else {
      break;
    }
  }
  return fit;
}

function convertArgument(
  { parts, creation, within }: Attempt,
  parameter: Parameter,
  { value, injection }: Argument,
): unknown {
  try {
    return parts.converter.convert(
      withKind(value, parameter.getDeclaringExecutable()),
      parameter.getGenericType(within),
    );
  } catch (error) {
    if (!(error instanceof TypeMismatchException)) throw error;
    const message = `The argument for '${parameter.getName()}' of ${parameter.getDeclaringExecutable().signature()} does not fit. ${error.message}`;
    const point = { kind: 'parameter', name: parameter.getName() } as const;
    const diagnosis = { code: 'type-mismatch', ...error.diagnosis, message, point, source: injection.source };
    throw unsatisfied(creation, message, injection).diagnosed(diagnosis);
  }
}

function distanceOf({ executable, args, given }: Fit): number {
  const types = executable.getParameterTypes().slice(0, executable.isVarArgs() ? -1 : undefined);
  const total = (values: unknown[], isConverted: boolean): number =>
    Math.min(
      NO_FIT,
      types
        .slice(0, values.length)
        .reduce((sum, type, index) => sum + stepsBetween(type, values[index], isConverted), 0),
    );
  const omitted = Math.max(0, types.length - args.length);
  const unconverted = total(given, false);
  return (
    Math.min(total(args, args !== given), unconverted === NO_FIT ? NO_FIT : unconverted - UNCONVERTED_BONUS) + omitted
  );
}

/** Two for each superclass between the value's class and the parameter's, and one more for an interface. */
function stepsBetween(type: Class, value: unknown, isConverted: boolean): number {
  if (!isConverted && !accepts(type, value)) return NO_FIT;
  if (value == null || type.isEnum()) return 0;
  const superclasses = getClass(value instanceof TypedNumber ? value.value : value)
    .hierarchy()
    .slice(1);
  return 2 * superclasses.filter((each) => type.isAssignableFrom(each)).length + (type.isInterface() ? 1 : 0);
}

function unsatisfied(
  creation: Creation,
  what: string,
  { source }: Pick<Injection, 'source'>,
  cause?: unknown,
): BeanCreationException {
  return creationFailure(creation, what, cause, source, UnsatisfiedDependencyException);
}

function noArgument(creation: Creation, parameter: Parameter, unused: readonly Argument[]): Error {
  const stray = unused[0]?.holder;
  const message = `The definition has no argument for '${parameter.getName()}' of ${parameter.getDeclaringExecutable().signature()}.`;
  const source = stray?.source ?? creation.definition.source;
  const title = stray
    ? 'Check the name, type and index of each argument against the parameters.'
    : `Add <constructor-arg name="${parameter.getName()}" …/>.`;
  return unsatisfied(creation, message, { source }).diagnosed({
    code: 'no-matching-constructor',
    message,
    source,
    fix: { title },
  });
}

function noOverload(creation: Creation, candidates: readonly Executable[], count: number): Error {
  const what = creation.definition.factoryMethodName ? 'factory method' : 'constructor';
  const message = `No ${what} takes ${count === 1 ? 'this argument' : `these ${count} arguments`}.`;
  return creationFailure(creation, message).diagnosed({
    code: 'no-matching-constructor',
    message,
    source: creation.definition.source,
    related: candidates.map((each) => ({ message: `There is ${each.signature()}.`, source: each.source })),
    fix: {
      title: `Give the arguments of ${candidates.map((each) => each.signature()).join(' or ') || 'a constructor'}.`,
    },
  });
}
