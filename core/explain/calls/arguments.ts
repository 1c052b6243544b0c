// From a method's parameters to the fields of a form, and from what is typed there to expressions.
import type { MethodDescriptor, ParameterDescriptor, TypeRef } from '../../lang/descriptors.ts';
import { simpleName } from '../timeline/index.ts';
import type { Catalog } from './catalog.ts';

export interface ArgumentField {
  name: string;
  type: string;
  /** In a `text` field, and in one for a `char` of Java, the user writes no quotes. */
  input: 'text' | 'char' | 'expression';
  /** All the expressions that it may be, for a boolean or an enum. */
  choices?: string[];
  /** Something that works, so that a first call takes one click. */
  sample: string;
}

const NUMBERS = /^(?:byte|short|int|long|float|double|java\.lang\.(?:Number|Byte|Short|Integer|Long|Float|Double))$/;
const CHARACTERS = /^(?:char|java\.lang\.Character)$/;
/** Java needs these to take `1` for such a parameter, or to choose its overload. */
const JAVA_ONES: Record<string, string> = {
  byte: '(byte) 1',
  short: '(short) 1',
  long: '1L',
  float: '1.0f',
  double: '1.0',
};
const EMPTY: Record<string, [typescript: string, java: string]> = {
  'java.util.List': ['[]', 'List.of()'],
  'java.util.Collection': ['[]', 'List.of()'],
  'java.util.Set': ['new Set()', 'Set.of()'],
  'java.util.Map': ['new Map()', 'Map.of()'],
};
/** Java has these, and an expression then knows them by their simple names. */
const JDK_SAMPLES: Record<string, string> = {
  'java.math.BigDecimal': 'new BigDecimal("1")',
  'java.math.BigInteger': 'new BigInteger("1")',
  'java.time.LocalDate': 'LocalDate.now()',
  'java.time.LocalDateTime': 'LocalDateTime.now()',
  'java.time.Instant': 'Instant.now()',
};

export function fieldOf(catalog: Catalog, { name, type, rest }: ParameterDescriptor): ArgumentField {
  const field = { name, type: typeText(type), input: 'expression' } as const;
  if (rest) return { ...field, name: `...${name}`, sample: '' };
  if (type.name === 'java.lang.String') return { ...field, input: 'text', sample: name };
  if (CHARACTERS.test(type.name)) return { ...field, input: catalog.language ? 'char' : 'text', sample: name[0] };
  const choices = choicesOf(catalog, type);
  if (choices.length > 0) return { ...field, choices, sample: choices[0] };
  return { ...field, sample: sampleValue(catalog, type) ?? sampleObject(catalog, type) };
}

/** For a number, a collection, an array or a common class of the JDK. */
function sampleValue({ language }: Catalog, type: TypeRef): string | undefined {
  const { name, array } = type;
  if (NUMBERS.test(name)) return (language && JAVA_ONES[simpleName(name).toLowerCase()]) ?? '1';
  if (language && array) return `new ${typeText(type).replace(/<.*>/, '')} {}`;
  if (Object.hasOwn(EMPTY, name)) return EMPTY[name][language ? 1 : 0];
  return Object.hasOwn(JDK_SAMPLES, name) ? JDK_SAMPLES[name] : undefined;
}

function quoted(text: string, input: ArgumentField['input']): string {
  const inDouble = JSON.stringify(text);
  return input === 'char' ? `'${inDouble.slice(1, -1).replaceAll("'", "\\'")}'` : inDouble;
}

function choicesOf(catalog: Catalog, { name }: TypeRef): string[] {
  if (/^(?:boolean|java\.lang\.Boolean)$/.test(name)) return ['true', 'false'];
  const { constants = {}, origin } = catalog.classes.get(name) ?? {};
  return Object.entries(constants).map(([constant, value]) =>
    origin === 'java' || catalog.language ? `${classInExpression(catalog, name)}.${constant}` : JSON.stringify(value),
  );
}

/** A nested class is `Order.Line` in TypeScript, and `Line` in Java. */
export function classInExpression(catalog: Catalog, className: string): string {
  const name = simpleName(className);
  return catalog.classes.get(className)?.origin === 'java' ? name.replace(/.*\$/, '') : name.replaceAll('$', '.');
}

/** Empty fields at the end are left out, as optional arguments are. */
export function expressionsOf(fields: readonly ArgumentField[], typed: readonly string[]): string[] {
  const written = fields.map(({ input }, at) => (input === 'expression' ? typed[at].trim() : quoted(typed[at], input)));
  return written.slice(0, written.findLastIndex(Boolean) + 1).map((each) => each || 'null');
}

/** An expression that makes an object of a class of the workspace. */
export function constructionOf(catalog: Catalog, className: string): string {
  const parameters = catalog.classes.get(className)?.constructors?.[0]?.parameters ?? [];
  const sampleOf = ({ name, type }: ParameterDescriptor): string => {
    if (type.name === 'java.lang.String') return JSON.stringify(name);
    if (CHARACTERS.test(type.name)) return quoted(name[0], catalog.language ? 'char' : 'text');
    return sampleValue(catalog, type) ?? (name === 'source' ? 'context' : (choicesOf(catalog, type)[0] ?? 'null'));
  };
  return `new ${classInExpression(catalog, className)}(${parameters.map(sampleOf).join(', ')})`;
}

/** A bean goes by its name in an expression, if that is a name in code too. */
export function referenceTo(bean: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(bean) ? bean : `context.getBean(${JSON.stringify(bean)})`;
}

export function signatureText({ name, parameters }: MethodDescriptor): string {
  return `${name}(${parameters.map((parameter) => parameter.name).join(', ')})`;
}

export function typedSignature({ name, parameters }: MethodDescriptor): string {
  return `${name}(${parameters.map(({ type }) => typeText(type)).join(', ')})`;
}

export function typeText({ name, args = [], array }: TypeRef): string {
  if (array && args.length > 0) return `${typeText(args[0])}[]`;
  return simpleName(name).replace(/.*\$/, '') + (args.length > 0 ? `<${args.map(typeText).join(', ')}>` : '');
}

function sampleObject(catalog: Catalog, { name }: TypeRef): string {
  const bean = catalog.beanOfType(name);
  if (bean) return referenceTo(bean.name);
  const type = catalog.classes.get(name);
  return type && catalog.canConstruct(type) ? constructionOf(catalog, name) : 'null';
}
