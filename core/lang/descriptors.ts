// The one model of classes. It is plain data, whether it came from TypeScript, Java or the container's own source.
import type { SourceRange } from './source.ts';

export interface TypeRef {
  /**
   * A Java name: `int`, `java.lang.String`, `demo.Outer$Inner`. TypeScript's plain `number` is `java.lang.Number`,
   * `T[]` is `java.util.List`, a function is `java.util.function.Function`, and a wildcard is `?` with its bound as
   * the one argument.
   */
  name: string;
  args?: TypeRef[];
  /** The `T` of `? super T`. */
  lower?: TypeRef;
  /** `name` is a type parameter of the class or the method. */
  variable?: true;
  /** A `java.util.List` that was written as `T[]`, which is an array in Java, and either in TypeScript. */
  array?: true;
  /** An `Object` that was written as `Record<string, T>` or with an index signature. This is the `T`. */
  values?: TypeRef;
  /** How it was written, if as a type of JavaScript's that Java lacks: `RegExp` is an `Object`, `bigint` a `Long`. */
  script?: string;
}

export interface TypeParameter {
  name: string;
  bound?: TypeRef;
  /** Those after `&`. */
  moreBounds?: TypeRef[];
}

/** As in Java, the arguments of an annotation are constants. An enum constant is its string value. */
export type AnnotationValue =
  string | number | boolean | null | AnnotationValue[] | { class: string } | { attributes: AnnotationAttributes };

export type AnnotationAttributes = Record<string, AnnotationValue>;

export interface AnnotationUse {
  type: string;
  /** A lone argument is under `value`. */
  attributes: AnnotationAttributes;
  source?: SourceRange;
}

export type Visibility = 'public' | 'protected' | 'package' | 'private';

export interface ElementDescriptor {
  name: string;
  annotations?: AnnotationUse[];
  /** Those that are written in Java and that no other property tells: `transient`, or a class's `public`. */
  modifiers?: string[];
  /** The range of the name. */
  source?: SourceRange;
}

export interface MemberDescriptor extends ElementDescriptor {
  /** Public when absent. */
  visibility?: Visibility;
  static?: true;
  final?: true;
}

export interface ParameterDescriptor extends ElementDescriptor {
  type: TypeRef;
  /** `x?: T`, a default value, `Optional<T>` or `@Nullable T`. */
  optional?: true;
  /** Varargs. The type is the list. */
  rest?: true;
}

/** A call on `this`, found in a body that will not run. */
export interface SelfCall {
  method: string;
  argumentCount: number;
  source: SourceRange;
}

/** What a body does with a member of `this`. To `follow` a field is to use a member of its value. */
export interface OwnUse {
  how: 'read' | 'follow' | 'call';
  name: string;
  /** It happens whenever the body runs. */
  isSure?: true;
  source: SourceRange;
}

/** A `new` of one of the workspace's classes. */
export interface Made {
  className: string;
  argumentCount: number;
  /** The fields and methods of the object that its maker is seen to use. */
  members?: string[];
  /** It is returned or given to the container. So is a class that is passed as `X.class`. */
  mayBeBean?: true;
  source: SourceRange;
}

/** A `catch` that neither throws nor asks for a rollback. */
export interface Swallowing {
  /** As they are written. */
  types: string[];
  /** Those in its `try`: `points.award` on a field or a variable, and otherwise `.award`. */
  calls: string[];
  source: SourceRange;
}

/** Each overload signature is a descriptor of its own. */
export interface MethodDescriptor extends MemberDescriptor {
  parameters: ParameterDescriptor[];
  returns: TypeRef;
  typeParameters?: TypeParameter[];
  throws?: string[];
  abstract?: true;
  /** An interface's optional member, which is Java's default method. */
  optional?: true;
  async?: true;
  selfCalls?: SelfCall[];
  /** Of a final method, with those of the methods that it calls. */
  uses?: OwnUse[];
  swallows?: Swallowing[];
  /** The class that a body which will not run plainly returns: `return new JdbcOrders(…)`. */
  constructs?: string;
}

/** Its name is `constructor`, or that of the static method marked `@Constructor` that plays it. */
export interface ConstructorDescriptor extends MemberDescriptor {
  parameters: ParameterDescriptor[];
  typeParameters?: TypeParameter[];
  throws?: string[];
  /** Of Java's, with the initialisers: their calls on `this`, and the fields that they read before setting. */
  uses?: OwnUse[];
  /** How many it gives to `super(…)`, if any. It is -1 when that cannot be told. */
  superArguments?: number;
}

/** A field, a parameter property or an accessor. `readonly`, or a getter with no setter, is `final`. */
export interface FieldDescriptor extends MemberDescriptor {
  type: TypeRef;
  optional?: true;
  accessor?: true;
  /** The value of a constant whose class does not run. */
  constant?: string | number | boolean;
}

export type ClassKind = 'class' | 'interface' | 'enum' | 'annotation' | 'primitive';

export type ClassOrigin = 'typescript' | 'java' | 'built-in' | 'stand-in' | 'generated';

export interface ClassDescriptor extends ElementDescriptor {
  kind: ClassKind;
  origin: ClassOrigin;
  abstract?: true;
  final?: true;
  /** A built-in interface whose instances the JDK's bodies take and give as functions. */
  functional?: true;
  /** Of a record: the names of its components. */
  components?: string[];
  /** Declared inside a function or an expression, so scanning does not see it. */
  local?: true;
  typeParameters?: TypeParameter[];
  superclass?: TypeRef;
  /** What a class implements, or what an interface extends. */
  interfaces?: TypeRef[];
  /** When absent, the superclass's constructors are inherited, as in TypeScript. */
  constructors?: ConstructorDescriptor[];
  methods?: MethodDescriptor[];
  fields?: FieldDescriptor[];
  /** As a constructor's, in TypeScript, where all of them have one body. */
  uses?: OwnUse[];
  makes?: Made[];
  /** An enum's constants, from name to run-time value. */
  constants?: Record<string, string | number>;
  /** An annotation's default attributes. One that is an array makes a lone value an array too. */
  defaults?: AnnotationAttributes;
  /** The first sentence of its documentation. */
  summary?: string;
}
