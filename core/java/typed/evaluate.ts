import type { DefaultListableBeanFactory } from '../../beans/index.ts';
import {
  didYouMean,
  IllegalArgumentException,
  nearestName,
  type Class,
  type ClassLoader,
  type Diagnosis,
} from '../../lang/index.ts';
import type { Problem } from '../../trace/index.ts';
import type { JavaProgram } from '../program.ts';
import type { JavaUnit } from '../unit.ts';
import { surroundingsOf } from './surroundings.ts';
import { bindBeans, expressionIn, unitAround } from './wrapping.ts';

export interface Typed {
  parsed: JavaUnit;
  factory: DefaultListableBeanFactory | undefined;
  /** It picks the method of the outermost call. */
  overload?: string[];
}

/** Checks and runs an expression that a user has typed. */
export function evaluate(program: JavaProgram, { parsed, factory, overload }: Typed): unknown {
  const expression = expressionIn(parsed);
  if (!expression)
    throw new IllegalArgumentException('This is not one Java expression.').diagnosed({ code: 'syntax-error' });
  if (expression.kind === 'call') expression.overload = overload;
  const surroundings = surroundingsOf(factory);
  bindBeans(expression, surroundings);
  const known = { classes: namedClasses(program.loader), contextType: surroundings.context.type };
  const wrap = (isVoid: boolean): Class =>
    program.add((name) => unitAround(parsed, expression, { ...known, name, isVoid }));
  const mistakeIn = (type: Class): Problem | undefined =>
    program.check([type]).find(({ severity }) => severity === 'error');
  // Only the checker can tell whether a call gives a value.
  const giving = wrap(false);
  const type = expression.kind === 'call' && mistakeIn(giving) ? wrap(true) : giving;
  try {
    const mistake = mistakeIn(type);
    if (mistake) throw refusalOf(mistake, surroundings.beans);
    type.initialize();
    return type.getDeclaredMethods()[0].call(null, surroundings.context.value);
  } catch (error) {
    // There is no file to show it in.
    const { diagnosis } = (error ?? {}) as { diagnosis?: Diagnosis };
    if (diagnosis?.source?.file === parsed.path) delete diagnosis.source;
    throw error;
  }
}

/** Those of the workspace. Where two have one simple name, a nested one gives way. */
function namedClasses(loader: ClassLoader): string[] {
  return loader
    .classes()
    .filter(({ descriptor: { origin, name } }) => (origin === 'java' || origin === 'typescript') && !/\$\d/.test(name))
    .map((type) => type.getName())
    .sort((a, b) => Number(a.includes('$')) - Number(b.includes('$')));
}

function refusalOf({ code, message, fix, source, subject = '', variant }: Problem, beans: readonly string[]): Error {
  const bean = variant === 'unknown-variable' && nearestName(subject, [...beans]);
  const advice = bean ? didYouMean(bean) : fix && { title: fix.title };
  return new IllegalArgumentException(message).diagnosed({ code, source, fix: advice });
}
