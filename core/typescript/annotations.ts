// Annotations: where they are declared and where they are used.
import type * as t from '@babel/types';
import { ClassLoader, nearestName } from '../lang/index.ts';
import type { AnnotationUse, ClassDescriptor, MethodDescriptor } from '../lang/index.ts';
import { unqualified } from '../lang/names.ts';
import { NotConstant, unknownName, type Constants } from './constants.ts';
import { replacement } from './imports.ts';
import { libraryHas, libraryValue } from './library.ts';
import { isType, type Meaning } from './names.ts';
import { initializerOf, type Scope, type Variable } from './outline.ts';
import type { Report } from './report.ts';
import { keyOf, pathOf, rangeOf, typeArgumentsOf, writtenType } from './syntax.ts';
import type { Types } from './types.ts';

export class Annotations {
  constructor(
    private readonly types: Types,
    private readonly constants: Constants,
    private readonly report: Report,
  ) {}

  /** The Java name of the annotation that a value is, if it is one. */
  nameOf(meaning: Meaning | undefined, depth: number = 0): string | undefined {
    if (meaning?.kind === 'library') return libraryValue([...meaning.path, 'annotationName']) as string | undefined;
    const initializer = meaning?.kind === 'variable' && depth < 8 ? initializerOf(meaning) : undefined;
    if (!initializer) return undefined;
    const { scope } = meaning as Variable;
    const given = this.#declaringCall(meaning as Variable)?.arguments[0];
    const name = given
      ? this.constants.attempt(given, scope)
      : this.nameOf(this.constants.meaningOf(initializer, scope), depth + 1);
    return typeof name === 'string' ? name : undefined;
  }

  /** The annotation that a variable declares, if it declares one. */
  declaredBy(variable: Variable): ClassDescriptor | undefined {
    const call = this.#declaringCall(variable);
    if (!call) return undefined;
    const { scope, node } = variable;
    const name = this.nameOf(variable);
    if (!name) {
      const message = `An annotation needs its name as a constant, as in annotation('demo.${variable.name}').`;
      this.report.error(call, scope, { code: 'not-a-constant', message });
      return undefined;
    }
    const methods = this.#attributesOf(typeArgumentsOf(call)[0], scope);
    return {
      name,
      kind: 'annotation',
      origin: 'typescript',
      source: rangeOf(scope.outline.path, (node as t.VariableDeclarator).id),
      annotations: call.arguments.slice(1).flatMap((meta) => this.use(meta, meta, scope) ?? []),
      methods,
      defaults: Object.fromEntries(methods.filter(({ returns }) => returns.array).map((each) => [each.name, []])),
    };
  }

  /** `expression` is `Bean` or `Bean(…)`, and `whole` takes in the `@`. */
  use(expression: t.Node, whole: t.Node, scope: Scope): AnnotationUse | undefined {
    const [callee, args] =
      expression.type === 'CallExpression' ? [expression.callee, expression.arguments] : [expression, []];
    const meaning = this.constants.meaningOf(callee, scope);
    const type = this.nameOf(meaning);
    if (!type) return void this.#reportUnknown(callee, meaning, scope);
    try {
      if (args[0]?.type === 'ObjectExpression') this.#checkSpelling(type, args[0], scope);
      return { type, attributes: this.constants.attributes(args, scope), source: rangeOf(scope.outline.path, whole) };
    } catch (error) {
      if (!(error instanceof NotConstant)) throw error;
      if (error.diagnosis) this.report.error(error.node, error.scope, error.diagnosis);
      return undefined;
    }
  }

  #declaringCall(variable: Variable): t.CallExpression | undefined {
    const call = initializerOf(variable);
    return call?.type === 'CallExpression' && this.constants.isLibrary('annotation', call.callee, variable.scope)
      ? call
      : undefined;
  }

  #attributesOf(type: t.TSType | undefined, scope: Scope): MethodDescriptor[] {
    const path = type?.type === 'TSTypeReference' ? pathOf(type.typeName) : undefined;
    const named = path && this.types.names.find(path, scope, isType);
    const [holder, around] = named?.kind === 'interface' ? [named.node, named.scope] : [type, scope];
    const literal = holder?.type === 'TSTypeAliasDeclaration' ? holder.typeAnnotation : holder;
    const members =
      literal?.type === 'TSTypeLiteral'
        ? literal.members
        : literal?.type === 'TSInterfaceDeclaration'
          ? literal.body.body
          : [];
    return members.flatMap((member) => {
      const [name, written] = member.type === 'TSPropertySignature' ? [keyOf(member), writtenType(member)] : [];
      return name && written ? [{ name, parameters: [], returns: this.types.of(written, around) }] : [];
    });
  }

  #reportUnknown(callee: t.Node, meaning: Meaning | undefined, scope: Scope): void {
    const name = pathOf(callee)?.join('.');
    const isReported = meaning?.kind === 'missing' || (meaning?.kind === 'library' && !libraryHas(meaning.path[0]));
    if (isReported) return;
    if (name && !meaning) return this.report.error(callee, scope, unknownName(name, scope, this.types));
    this.report.error(callee, scope, {
      code: 'not-an-annotation',
      message: `${name ?? 'This'} is not an annotation. Here a decorator is only metadata, as a Java annotation is, and its code never runs.`,
      fix: { title: `Declare it with annotation('demo.${name ?? 'Name'}'), and put its behaviour in an aspect.` },
    });
  }

  /** Only attributes with a default are listed, so an unlisted one is a fault only when it is a near miss. */
  #checkSpelling(type: string, { properties }: t.ObjectExpression, scope: Scope): void {
    const known = Object.keys(ClassLoader.builtIn.find(type)?.descriptor.defaults ?? {});
    for (const property of properties) {
      const name = property.type === 'ObjectProperty' ? keyOf(property) : undefined;
      const nearest = name && !known.includes(name) && nearestName(name, known);
      if (!nearest || !('key' in property)) continue;
      this.report.add('warning', property.key, scope, {
        code: 'unknown-attribute',
        message: `@${unqualified(type)} has no attribute ${name}, so this has no effect.`,
        fix: replacement(nearest, property.key, scope.outline),
      });
    }
  }
}
