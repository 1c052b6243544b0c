// One Java file as it was written: plain data, with no name resolved yet. It can be cached, and crosses into the sandbox.
import type { ClassKind, SelfCall, Swallowing } from '../lang/descriptors.ts';
import type { Diagnosis, SourceRange } from '../lang/source.ts';
import type { Problem } from '../trace/index.ts';
import type { Block, Expression, Packed, Place } from './code.ts';

export interface JavaUnit {
  path: string;
  packageName: string;
  packageLine?: number;
  /** It has no `package` line, and takes the package that XML gives its class. */
  isPackageAssumed?: true;
  imports: JavaImport[];
  types: JavaType[];
  /** The damage that was passed over to read it. */
  notes?: Problem[];
  /** Why the file could not be parsed. Then it has no types. */
  failure?: Diagnosis;
}

export interface JavaImport {
  at?: Place;
  name: string;
  isStatic: boolean;
  isWildcard: boolean;
}

/** `Map.Entry<K, V>[]`, `int`, or `?` with its bound as the one argument. */
export interface WrittenType {
  name: string;
  args: WrittenType[];
  dimensions: number;
  /** `? super T`. */
  isLowerBound?: true;
  /** Generated code has none. */
  at?: Place;
}

export type Constant =
  | { kind: 'literal'; value: string | number | boolean | null }
  | { kind: 'name'; name: string }
  | { kind: 'class'; type: WrittenType }
  | { kind: 'array'; elements: Constant[] }
  | { kind: 'annotation'; annotation: WrittenAnnotation }
  | { kind: 'operation'; operator: string; operands: Constant[] }
  | { kind: 'cast'; type: string; operand: Constant }
  | { kind: 'unknown' };

export interface WrittenAnnotation {
  name: string;
  attributes: [name: string, value: Constant][];
  source: SourceRange;
}

export interface Declared {
  name: string;
  source: SourceRange;
  modifiers: string[];
  annotations: WrittenAnnotation[];
}

export interface WrittenTypeParameter {
  name: string;
  bound?: WrittenType;
  /** Those after `&`. */
  moreBounds?: WrittenType[];
}

export interface JavaVariable extends Declared {
  type: WrittenType;
  isVarArgs?: boolean;
  /** A field's initialiser, as far as it is a constant. */
  initializer?: Constant;
  /** The same, as code. */
  value?: Packed<Expression>;
  /** The classes that this code names after `new` or before `.class`. */
  classesNamed?: string[];
}

/** A call such as `setDefaultProfiles(JPA)`. */
export interface ProfileCall {
  kind: 'active' | 'default';
  args: Constant[];
  source: SourceRange;
}

export interface JavaMethod extends Declared {
  typeParameters: WrittenTypeParameter[];
  parameters: JavaVariable[];
  /** Absent for a constructor. */
  returns?: WrittenType;
  throws: WrittenType[];
  hasBody: boolean;
  body?: Packed<Block>;
  /** The classes that it names after `new` or before `.class`. */
  classesNamed?: string[];
  /** It is not written: Lombok or a record implies it. */
  isImplied?: true;
  /** A record's constructor with no list of parameters. It has the record's components as its parameters. */
  isCompact?: true;
  /** It has Lombok's `@SneakyThrows`, so it may throw what it does not declare. */
  isSneaky?: true;
  /** A method reference has -1 arguments. */
  selfCalls: SelfCall[];
  swallows?: Swallowing[];
  /** The class in `return new X(…)`, when every `return` of the body has that form. */
  constructs?: WrittenType;
  profileCalls?: ProfileCall[];
  /** Of an annotation's element. */
  defaultValue?: Constant;
}

export interface JavaType extends Declared {
  kind: Exclude<ClassKind, 'primitive'> | 'record';
  typeParameters: WrittenTypeParameter[];
  superclass?: WrittenType;
  interfaces: WrittenType[];
  /** Of a record. */
  components: JavaVariable[];
  /** Of an enum. */
  constants: string[];
  /** How each of those is made. */
  creations?: EnumCreation[];
  permits?: WrittenType[];
  /** `static { … }` and `{ … }`. They run among the fields' initialisers, in the order of their places. */
  initializers?: { isStatic: boolean; source: SourceRange; body: Packed<Block> }[];
  /** The class that a file with methods outside any class stands for. It is named after the file. */
  isImplicit?: true;
  fields: JavaVariable[];
  constructors: JavaMethod[];
  methods: JavaMethod[];
  types: JavaType[];
}

export interface EnumCreation extends Declared {
  args: Packed<Expression[]>;
  /** As that of an anonymous class. */
  body?: JavaType;
}
