// Expressions. Each is written so that it can stand as an operand.
import { arrayOf, lambda, toScript, unbox, type Field } from '../../lang/index.ts';
import { settled } from '../checking/inference.ts';
import type { Value, ValueOf } from '../checking/tree.ts';
import { BOOLEAN, erasure, followed, type Primitive, type StaticType } from '../checking/types.ts';
import { rangeOf } from '../code.ts';
import { copyOfArray, elementAt, newArray, setElement, storeElement } from '../runtime/arrays.ts';
import { builtInConstructor, callerOf } from '../runtime/calls.ts';
import { castTo, instanceTest } from '../runtime/casts.ts';
import { nullFailure } from '../runtime/nulls.ts';
import { isCompiled, runningClass } from '../runtime/running-class.ts';
import { writeChoice, writeFunction } from './actions.ts';
import { binary, boxing, convert, literal, text, unary } from './arithmetic.ts';
import { outerKey, property, type Writer } from './writer.ts';

export function writeValue(value: Value, writer: Writer): string {
  const write = (operand: Value): string => writeValue(operand, writer);
  switch (value.kind) {
    case 'constant':
      return literal(value.value);
    case 'local':
      return writer.nameOf(value.local);
    case 'this':
      return writer.self;
    case 'outer':
      return write(value.of) + outerKey(value.inner);
    case 'surroundings':
      return `({ ${[...(value.self ? [`self: ${write(value.self)}`] : []), ...[...value.captures].map((each) => `${capturedKey(each)}: ${writer.nameOf(each)}`)].join()} })`;
    case 'captured':
      return `${write(value.surroundings)}.${value.local ? capturedKey(value.local) : 'self'}`;
    case 'field':
      return readField(value.field, holderOf(value, writer), writer);
    case 'element':
      return writer.call(elementAt, nonNull(value.array, writer), write(value.index));
    case 'length':
      return `${nonNull(value.array, writer)}.length`;
    case 'copy':
      return writer.call(copyOfArray, nonNull(value.array, writer));
    case 'class':
      return writer.link(value.of);
    case 'call':
      return writeCall(value, writer);
    case 'new':
      return writeNew(value, writer);
    case 'new-array':
      return writer.call(newArray, writer.link(erasure(value.type)), `[${value.sizes.map(write).join()}]`);
    case 'array':
      return writer.call(arrayOf, writer.link(componentOf(value)), `[${value.elements.map(write).join()}]`);
    case 'unary':
      return unary(value.operator, value.type, write(value.operand));
    case 'binary':
      return binary(writer, value.operator, value.left.type, write(value.left), write(value.right));
    case 'concatenation':
      return `('' + ${value.parts.map((part) => text(writer, part.type, write(part))).join(' + ')})`;
    case 'conditional':
      return `(${write(value.test)} ? ${write(value.whenTrue)} : ${write(value.whenFalse)})`;
    case 'assign':
      return writeAssignment(value, writer);
    case 'convert':
      return convert(writer, value.operand.type, value.type, write(value.operand));
    case 'box':
      return boxing(writer, value.operand.type, write(value.operand));
    case 'unbox': {
      const operand = nonNull(value.operand, writer);
      return value.type === BOOLEAN ? operand : writer.call(unbox, `'${(value.type as Primitive).name}'`, operand);
    }
    case 'non-null':
      return nonNull(value.operand, writer);
    case 'cast':
      return writer.call(castTo(value.to), write(value.operand));
    case 'instanceof':
      return writer.call(instanceTest(value.to), write(value.operand));
    case 'is-constant':
      return `(${write(value.operand)}?.constantName === ${literal(value.name)})`;
    case 'let':
      return `(${writer.hoist(value.local)} = ${write(value.value)}, ${write(value.body)})`;
    case 'sequence':
      return value.first ? `(${write(value.first)}, ${write(value.last)})` : write(value.last);
    case 'lambda':
      return writeLambda(value, writer);
    case 'switch':
      return `(() => { ${writer.statement(() => writeChoice(value.choice, writer))} })()`;
  }
}

/** The code that makes an instance and the code that uses it are in different scripts, so this goes by the declaration. */
function capturedKey({ name, at: [line, column] }: ValueOf<'local'>['local']): string {
  return `_${name.replace(/\W/g, '')}_${line}_${column}`;
}

/** Varargs of a type that was never inferred are as wide as their elements. */
function componentOf({ type }: ValueOf<'array'>): ReturnType<typeof erasure> {
  return erasure(settled((followed(type) as StaticType & { kind: 'array' }).element));
}

const NEVER_NULL: readonly Value['kind'][] = [
  'this',
  'outer',
  'new',
  'array',
  'new-array',
  'class',
  'concatenation',
  'box',
  'lambda',
  'non-null',
];

function nonNull(value: Value, writer: Writer): string {
  if (NEVER_NULL.includes(value.kind)) return writeValue(value, writer);
  const origin = value.kind === 'cast' ? value.operand : value;
  const fail = writer.link(nullFailure(origin, rangeOf(writer.file, origin.at)));
  const holder = origin.kind === 'field' && origin.target?.kind === 'this' ? writer.self : '';
  return `(${writeValue(value, writer)} ?? ${fail}(${holder}))`;
}

function holderOf({ field, target }: ValueOf<'field'>, writer: Writer): string {
  if (target) return nonNull(target, writer);
  return isStored(field) ? `${writer.ready(field.getDeclaringClass())}.runtime` : 'null';
}

const isStored = (field: Field): boolean => field.isWrittenInJava && isCompiled(field.getDeclaringClass());

function readField(field: Field, holder: string, writer: Writer): string {
  return isStored(field) ? holder + property(field.key) : `${writer.link(field)}.read(${holder})`;
}

function writeAssignment({ target, value, current, givesCurrent }: ValueOf<'assign'>, writer: Writer): string {
  const steps: string[] = [];
  // What says where the target is must be worked out only once.
  const once = (code: string): string => {
    if (!current || code === writer.self) return code;
    const name = writer.hoist();
    steps.push(`${name} = ${code}`);
    return name;
  };
  let get: string;
  let set: (code: string) => string;
  if (target.kind === 'element') {
    const place = [once(nonNull(target.array, writer)), once(writeValue(target.index, writer))];
    const component = erasure(target.type);
    get = writer.call(elementAt, ...place);
    set = (code) =>
      writer.call(component.isPrimitive() || component.isFinal() ? setElement : storeElement, ...place, code);
  } else if (target.kind === 'field') {
    const { field } = target;
    const holder = once(holderOf(target, writer));
    const store = (object: unknown, given: unknown): unknown => (
      field.set(object, toScript(given, field.getGenericType())),
      given
    );
    get = readField(field, holder, writer);
    set = (code) => (isStored(field) ? `${get} = ${code}` : writer.call(store, holder, code));
  } else {
    get = writeValue(target, writer);
    set = (code) => `${get} = ${code}`;
  }
  if (current) steps.push(`${writer.hoist(current)} = ${get}`);
  // A class is initialised when its field is written, which is after the value has been worked out.
  const isLate = target.kind === 'field' && !target.target && !current;
  const given = isLate ? writer.hoist() : writeValue(value, writer);
  if (isLate) steps.push(`${given} = ${writeValue(value, writer)}`);
  steps.push(set(given));
  if (givesCurrent) steps.push(writer.nameOf(current!));
  return `(${steps.join(', ')})`;
}

function writeCall({ target, method, args, inherited, at }: ValueOf<'call'>, writer: Writer): string {
  const owner = method.getDeclaringClass();
  const given = (): string[] => args.map((each) => writeValue(each, writer));
  const isKept = isCompiled(owner) && owner.getDeclaredMethods().includes(method);
  const isDirect =
    isKept &&
    !inherited &&
    (!target || method.getVisibility() === 'private'
      ? !owner.isInterface() || !target
      : !method.isAbstract() && !owner.isInterface());
  if (!isDirect)
    return `(${writer.mark(at)}${writer.call(callerOf(method, inherited), ...(target ? [nonNull(target, writer)] : []), ...given())})`;
  const holder = target ? nonNull(target, writer) : `${writer.ready(owner)}.runtime`;
  return `${holder}${writer.mark(at)}${property(method.key)}(${given().join(', ')})`;
}

function writeNew({ constructor, args, constant, at }: ValueOf<'new'>, writer: Writer): string {
  const type = constructor.getDeclaringClass();
  const given = args.map((each) => writeValue(each, writer));
  if (!isCompiled(type)) return `(${writer.mark(at)}${writer.call(builtInConstructor(constructor), ...given)})`;
  const blank = `${writer.link(runningClass(type))}.allocate(${constant ? JSON.stringify(constant) : ''})`;
  const index = type.getDeclaredConstructors().indexOf(constructor);
  return `(${writer.mark(at)}${writer.ready(type)}.constructors[${index}](${[blank, ...given].join(', ')}))`;
}

function writeLambda({ implemented, code, bound }: ValueOf<'lambda'>, writer: Writer): string {
  const { method } = writer;
  writer.method = method.startsWith('lambda$') ? method : `lambda$${method}`;
  const made = writer.call(lambda, writer.link(implemented), writeFunction(code, writer).join(' => '));
  writer.method = method;
  return bound ? `((${writer.nameOf(bound[0])}) => ${made})(${writeValue(bound[1], writer)})` : made;
}
