// Operators on `BigDecimal` and `BigInteger`. Those classes are there only where Java is, so they are called by name.
import { BIG_NUMBERS } from '../../jdk/index.ts';
import { getClass, overloadFor } from '../../lang/index.ts';
import { fail } from '../exceptions.ts';
import type { ArithmeticOperator } from '../syntax/tree.ts';
import { typed, type TypedValue } from '../typed-value.ts';

const DECIMAL = 'java.math.BigDecimal';
const INTEGER = 'java.math.BigInteger';
const METHODS = { '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide', '%': 'remainder' };

function call(number: unknown, name: string, ...args: unknown[]): unknown {
  return overloadFor(getClass(number).methodsNamed(name), args).invoke(number, ...args);
}

/** Both numbers in the big class that they are promoted to, if there is one. A double outranks a `BigInteger`. */
function promote(...operands: TypedValue[]): unknown[] | undefined {
  const has = (name: string): boolean => operands.some((each) => each.javaClass.getName() === name);
  const isFloating = has('java.lang.Double') || has('java.lang.Float');
  const kind = has(DECIMAL) ? DECIMAL : has(INTEGER) && !isFloating ? INTEGER : undefined;
  return kind && operands.map((each) => BIG_NUMBERS.get(kind)!(each.text));
}

export function calculateBig(
  operator: ArithmeticOperator,
  left: TypedValue,
  right: TypedValue,
): TypedValue | undefined {
  const [a, b] = promote(left, right) ?? [];
  if (!a) return undefined;
  if (operator === '^') return typed(call(a, 'pow', call(b, 'intValue')));
  if (operator !== '/' || getClass(a).getName() !== DECIMAL) return typed(call(a, METHODS[operator], b));
  const scale = Math.max(...[a, b].map((each) => call(each, 'scale') as number));
  const halfEven = getClass(a).loader.resolve('java.math.RoundingMode').enumConstant('HALF_EVEN');
  return typed(call(a, 'divide', b, scale, halfEven));
}

export function compareBig(left: TypedValue, right: TypedValue): number | undefined {
  const [a, b] = promote(left, right) ?? [];
  return a ? (call(a, 'compareTo', b) as number) : undefined;
}

export function checkPower(base: TypedValue, exponent: TypedValue, maxBits: number): void {
  const name = base.value === null ? '' : base.javaClass.getName();
  if (name !== DECIMAL && name !== INTEGER) return;
  const bits = call(name === DECIMAL ? call(base.value, 'unscaledValue') : base.value, 'bitLength') as number;
  if (bits * Number(exponent.text) > maxBits) fail(`The result of ^ may have at most ${maxBits} bits.`);
}
