// Checks a class: its signatures, and the code of each of its members.
import {
  ENUM,
  RECORD,
  type Class,
  type ClassConstructor,
  type Executable,
  type Field,
  type SourceRange,
} from '../../lang/index.ts';
import { placeOf, unpack, type Block, type Expression, type Place, type Statement } from '../code.ts';
import type { Declaration } from '../names.ts';
import type { JavaMethod, JavaType, WrittenType } from '../unit.ts';
import { checkClassRules } from './class-rules.ts';
import { construct } from './creation.ts';
import { Assignments } from './definite-assignment.ts';
import { checkExceptions } from './exceptions.ts';
import { checkAs, complete, prepare } from './expressions.ts';
import { wrongReturn } from './lambdas.ts';
import { Mistake } from './mistakes.ts';
import { checkReachability } from './reachability.ts';
import { read, Scope, temporary, type ClassScope, type Compilation, type Frame } from './scope.ts';
import { checkBlock, checkStatements } from './statements.ts';
import type { Action, Code, Local, Value, ValueOf } from './tree.ts';
import {
  classType,
  fromRef,
  OBJECT_TYPE,
  VOID,
  withVariables,
  type Bindings,
  type ClassType,
  type StaticType,
} from './types.ts';
import { hasGap } from './walk.ts';
import { findClass, typeOf, unknownClass, writtenFrom } from './written-types.ts';

/** `around` is the place where it is declared, unless it is at the top of its file. */
export function classScopeOf(declaration: Declaration, compilation: Compilation, around?: Scope): ClassScope {
  const of = compilation.classNamed(declaration.name);
  const { typeParameters = [], constructors } = of.descriptor;
  const hasOuter = constructors?.[0]?.parameters[0]?.name === 'this$0';
  const outer: Bindings = around && hasOuter ? around.variables : () => undefined;
  const variables = withVariables(typeParameters, of.loader, outer);
  const self: ClassType = {
    ...classType(
      of,
      typeParameters.map(({ name }) => variables(name)!),
    ),
    around: outer,
  };
  const at = placeOf(declaration.type.source);
  const surroundings =
    hasOuter && declaration.inCode
      ? { captures: new Set<Local>(), local: temporary(OBJECT_TYPE, at, 'around') }
      : undefined;
  return { compilation, declaration, self, variables, around, surroundings, isInner: hasOuter && !declaration.inCode };
}

/** A class that is declared in code is checked there, since it uses that code's variables. */
export function checkLocalClass(
  type: JavaType,
  scope: Scope,
  anonymous?: { supertype: ClassType; made: ValueOf<'new'> },
): ClassScope {
  const { compilation } = scope;
  const declaration = compilation.declareLocal(type, scope, anonymous && writtenFrom(anonymous.supertype));
  const owner = classScopeOf(declaration, compilation, scope);
  if (!anonymous) scope.classes.set(type.name, owner);
  const withMembers = (each: ClassScope, made?: ValueOf<'new'>): void => {
    checkClass(each, made);
    for (const member of compilation.names.nestedIn(each.declaration))
      withMembers(classScopeOf(member, compilation, new Scope(each)));
  };
  withMembers(owner, anonymous?.made);
  return owner;
}

/** `made` is the call of the superclass's constructor that an anonymous class stands for. */
export function checkClass(owner: ClassScope, made?: ValueOf<'new'>): void {
  const { declaration, self } = owner;
  const { type } = declaration;
  const scope = new Scope(owner);
  owner.compilation.enter(owner);
  const at = placeOf(type.source);
  if (!made) checkNames([type.superclass ?? [], type.interfaces].flat(), scope, at);
  for (const each of self.of.supertypes()) owner.compilation.mention(self.of, each);
  checkAnnotations(type, scope);
  checkClassRules(scope);

  const [staticInitializer, instanceInitializer] = [true, false].map((isStatic) =>
    checkInitializers(new Scope(owner, { isStatic })),
  );
  const finals = self.of.getDeclaredFields().filter((field) => field.isFinal());
  const constructors = new Map<ClassConstructor, Code>();
  for (const [index, constructor] of self.of.getDeclaredConstructors().entries()) {
    const code = made ? passOn(made, owner) : checkExecutable(constructor, type.constructors[index], owner);
    const left = checkFlow(
      code,
      scope,
      finals.filter((field) => !field.isStatic()),
      instanceInitializer.body,
    );
    for (const field of left) scope.report(notInitialized(field, type.constructors[index] ? code.end : undefined));
    constructors.set(constructor, code);
  }
  for (const field of checkFlow(
    staticInitializer,
    scope,
    finals.filter((each) => each.isStatic()),
  ))
    scope.report(notInitialized(field));
  if (!hasGap(instanceInitializer.body)) checkReachability(instanceInitializer, (mistake) => scope.report(mistake));

  const methods = self.of.getDeclaredMethods().flatMap((method, index) => {
    const code = checkExecutable(method, type.methods[index], owner);
    if (!type.methods[index].body) return [];
    checkFlow(code, scope);
    return [[method, code] as const];
  });
  owner.compilation.add({
    type: self.of,
    file: declaration.unit.path,
    methods: new Map(methods),
    constructors,
    instanceInitializer,
    staticInitializer,
  });
}

function notInitialized(field: Field, at: Place = placeOf(field.source!)): Mistake {
  return new Mistake(
    at,
    `The final field ${field.getName()} may be left without a value.`,
    'Initialize it where it is declared, or assign it in every constructor.',
  );
}

/** Each name must be a class, though it may be a library's. */
function checkNames(types: WrittenType[], scope: Scope, at: Place): void {
  for (const each of types) scope.attempt(() => (typeOf(each, scope, at), { kind: 'block', body: [], at }));
}

/** The classes that annotations name are needed too. */
function checkAnnotations({ annotations }: Pick<JavaType, 'annotations'>, scope: Scope): void {
  for (const { name, attributes, source } of annotations) {
    const at = placeOf(source);
    scope.attempt(
      () => (findClass(name, scope, at, true) ?? unknownClass(name, scope, at), { kind: 'block', body: [], at }),
    );
    const values = attributes.flatMap(([, value]) => (value.kind === 'array' ? value.elements : value));
    checkNames(
      values.flatMap((each) => (each.kind === 'class' ? each.type : [])),
      scope,
      at,
    );
  }
}

/** Gives the final fields that are left without a value. Where a statement is missing, nothing is certain. */
function checkFlow(code: Code, scope: Scope, finals: Field[] = [], initializers: Action[] = []): Field[] {
  if (hasGap([...code.body, ...initializers])) return [];
  const report = (mistake: Mistake): void => scope.report(mistake);
  checkReachability(code, report);
  checkExceptions({ ...code, body: [...code.body, ...initializers] }, report);
  return new Assignments(report, finals, initializers).check(code);
}

/** An enum's constants, then the fields' initialisers and the blocks, in the order in which they are written. */
function checkInitializers(scope: Scope): Code {
  const { self, declaration } = scope.owner;
  const { type } = declaration;
  const assign = (field: Field, value: (type: StaticType) => Value, code?: Expression): Action =>
    scope.attempt(() => {
      const at = placeOf(field.source!);
      const wanted = fromRef(field.descriptor.type, field.loader, scope.variables);
      const target: Value = {
        kind: 'field',
        field,
        target: scope.isStatic ? undefined : { kind: 'this', type: self, at },
        type: wanted,
        at,
      };
      return { kind: 'evaluate', value: { kind: 'assign', target, value: value(wanted), type: wanted, at }, at };
    }, code);
  const constants = (scope.isStatic ? (type.creations ?? []) : []).map(({ name, args, body, source }, ordinal) =>
    assign(self.of.getDeclaredField(name), () =>
      complete(
        construct(
          self,
          unpack(args).map((each) => prepare(each, scope)),
          scope,
          placeOf(source),
          { body, constant: [name, ordinal] },
        ),
      ),
    ),
  );
  const fields = type.fields
    .map((written) => ({ ...written, field: self.of.getDeclaredField(written.name) }))
    .filter(({ field }) => field.isStatic() === scope.isStatic);
  for (const each of fields) {
    checkNames([each.type], scope, placeOf(each.source));
    checkAnnotations(each, scope);
  }
  const steps: { source: SourceRange; check(): Action }[] = [
    ...fields.flatMap(({ field, value, source }) => {
      const code = value && unpack(value);
      return code ? { source, check: () => assign(field, (wanted) => checkAs(code, wanted, scope), code) } : [];
    }),
    ...(type.initializers ?? [])
      .filter(({ isStatic }) => isStatic === scope.isStatic)
      .map(({ source, body }) => ({ source, check: () => checkBlock(unpack(body), scope) })),
  ];
  steps.sort((a, b) => a.source.line - b.source.line || a.source.column - b.source.column);
  return {
    parameters: [],
    body: [...constants, ...steps.map((step) => step.check())],
    end: placeOf(type.source),
    returns: VOID,
    throws: [],
  };
}

/** `written` is absent for the constructor that a class has when it declares none. */
function checkExecutable(executable: Executable, written: JavaMethod | undefined, owner: ClassScope): Code {
  const { descriptor, loader } = executable;
  const at = placeOf(written?.source ?? owner.declaration.type.source);
  const variables = withVariables(descriptor.typeParameters, loader, owner.variables);
  const isMethod = 'returns' in descriptor;
  const returns = isMethod ? fromRef(descriptor.returns, loader, variables) : VOID;
  const frame: Frame = {
    kind: isMethod ? 'method' : 'constructor',
    returns(value, place, inner) {
      if (!value !== (returns === VOID)) throw wrongReturn(returns, place);
      return value && checkAs(value, returns, inner);
    },
  };
  const scope = new Scope(owner, { isStatic: executable.isStatic(), variables, frame });
  const hidden = descriptor.parameters.length - (written?.parameters.length ?? 0);
  const parameters = descriptor.parameters.map(({ name, type, source }, index) =>
    scope.declare({
      ...temporary(fromRef(type, loader, variables), source ? placeOf(source) : at, name),
      isFinal: written?.parameters[index - hidden]?.modifiers.includes('final') ?? false,
      isWritten: true,
    }),
  );
  if (written) {
    checkNames([written.returns ?? [], written.parameters.map(({ type }) => type), written.throws].flat(), scope, at);
    for (const each of [written, ...written.parameters]) checkAnnotations(each, scope);
  }
  const block: Block = written?.body ? unpack(written.body) : { kind: 'block', statements: [], at, end: at };
  if (
    isMethod &&
    !written!.body &&
    !written!.modifiers.some((each) => ['abstract', 'native'].includes(each)) &&
    !owner.self.of.isInterface()
  )
    scope.report(
      new Mistake(
        at,
        `${executable.signature()} has no body.`,
        'Add a body in braces, or declare the method abstract.',
      ),
    );
  else if (isMethod && descriptor.abstract && !owner.self.of.isAbstract() && !owner.self.of.isEnum())
    scope.report(
      new Mistake(
        at,
        `${executable.signature()} is abstract, but its class is not.`,
        'Declare the class abstract, or give the method a body.',
      ),
    );
  const body = [...(isMethod ? [] : impliedSuper(block, scope)), ...checkStatements(block.statements, scope)];
  const throws = (descriptor.throws ?? []).map((name) => variables(name) ?? fromRef({ name }, loader, variables));
  return { parameters, body, end: block.end, returns, throws: written?.isSneaky ? undefined : throws };
}

function impliedSuper({ statements, at }: Block, scope: Scope): Action[] {
  if (statements.some(({ kind }) => kind === 'construct')) return [];
  const superclass = scope.owner.self.of.getSuperclass()!;
  if (hasNoConstructor(superclass))
    return [
      {
        kind: 'construct',
        constructor: OBJECT_TYPE.of.getDeclaredConstructors()[0],
        args: [],
        isOwn: false,
        throws: [],
        at,
      },
    ];
  const call: Statement = { kind: 'construct', which: 'super', args: [], at };
  return checkStatements([call], scope);
}

const hasNoConstructor = (type: Class): boolean => type === OBJECT_TYPE.of || [ENUM, RECORD].includes(type.getName());

function passOn({ constructor, args, at }: ValueOf<'new'>, owner: ClassScope): Code {
  const given = args.map(({ type }) => temporary(type, at));
  const parameters = owner.surroundings ? [temporary(OBJECT_TYPE, at, 'this$0'), ...given] : given;
  return {
    parameters,
    body: [{ kind: 'construct', constructor, args: given.map((each) => read(each)), isOwn: false, throws: [], at }],
    end: at,
    returns: VOID,
  };
}
