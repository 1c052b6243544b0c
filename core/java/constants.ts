// Gives annotations their values, following constants through the project and into the container's own classes.
import { ClassLoader, type AnnotationAttributes, type AnnotationUse, type AnnotationValue } from '../lang/index.ts';
import { appended, NONE } from '../lang/lists.ts';
import type { SourceRange } from '../lang/source.ts';
import type { Problem } from '../trace/index.ts';
import { fieldOf } from './checking/members.ts';
import { classType } from './checking/types.ts';
import { placeOf } from './code.ts';
import { outwardFrom, type Declaration, type Names } from './names.ts';
import { annotationValueOf, cast, operandOf, operate, type Operand } from './operands.ts';
import type { Constant, JavaVariable, WrittenAnnotation } from './unit.ts';

const CONTAINER = /^org\.springframework\..*\.(ComponentScan|PropertySource)s$/;

/** Constants of Spring's that configuration often uses, in classes that the container does not have. */
const LIBRARY_CONSTANTS: Record<string, string> = {
  SCOPE_SINGLETON: 'singleton',
  SCOPE_PROTOTYPE: 'prototype',
  SCOPE_REQUEST: 'request',
  SCOPE_SESSION: 'session',
  SCOPE_APPLICATION: 'application',
};

const MAX_CONSTANT = 65_535;
const TOO_LONG: Problem = {
  severity: 'warning',
  code: 'constant-too-long',
  message: 'A constant in this annotation is too long: a Java compiler takes at most 65,535 characters.',
  fix: { title: 'Move the text to a file, and read that as a resource.' },
};

export class Constants {
  readonly #values = new Map<JavaVariable, Operand>();
  /** The annotations with a string that no class file could hold. */
  readonly tooLong = new Map<SourceRange, Problem>();

  constructor(private readonly names: Names) {}

  /** A container of repeated annotations, such as `@PropertySources`, gives those that it holds. */
  annotations(written: readonly WrittenAnnotation[], scope: Declaration): AnnotationUse[] {
    let uses: AnnotationUse[] = NONE;
    for (const annotation of written) {
      const { name, attributes, source } = annotation;
      const at = placeOf(source);
      const type = this.names.type(name, scope, { at, isAnnotation: true });
      // So that a missing import of `Propagation` in `Propagation.NEVER` is noted too.
      for (const [, value] of attributes)
        for (const [owner, isAnnotation] of classesIn(value)) this.names.find(owner, scope, { at, isAnnotation });
      if (type.endsWith('s') && CONTAINER.test(type)) {
        const values = attributes.flatMap(([, value]) => (value.kind === 'array' ? value.elements : [value]));
        const held = values.flatMap((each) => (each.kind === 'annotation' ? each.annotation : []));
        uses = uses.concat(this.annotations(held, scope));
        continue;
      }
      // With one of its profiles unknown, the others cannot say that a class is left out.
      const isPartial = type.endsWith('.Profile') && attributes.some(([, each]) => this.#hasGap(each, scope));
      uses = appended(uses, { type, attributes: isPartial ? {} : this.#attributes(annotation, scope), source });
    }
    return uses;
  }

  #hasGap(constant: Constant, scope: Declaration): boolean {
    return constant.kind === 'array' && constant.elements.some((each) => this.value(each, scope) === undefined);
  }

  /** An attribute whose value cannot be told is left out, so that its default applies. */
  #attributes({ attributes, source }: WrittenAnnotation, scope: Declaration): AnnotationAttributes {
    const values: AnnotationAttributes = {};
    for (const [name, written] of attributes) {
      const value = this.value(written, scope);
      if (typeof value === 'string' && value.length > MAX_CONSTANT) this.tooLong.set(source, { ...TOO_LONG, source });
      if (value !== undefined && name !== '__proto__') values[name] = value;
    }
    return values;
  }

  value(constant: Constant, scope: Declaration): AnnotationValue | undefined {
    return annotationValueOf(this.#evaluate(constant, scope));
  }

  field(field: JavaVariable, owner: Declaration): AnnotationValue | undefined {
    return annotationValueOf(this.#field(field, owner));
  }

  #evaluate(constant: Constant, scope: Declaration): Operand {
    switch (constant.kind) {
      case 'literal':
        return operandOf(constant.value);
      case 'class':
        return {
          class:
            constant.type.dimensions > 0
              ? 'java.util.List'
              : this.names.type(constant.type.name, scope, { at: constant.type.at }),
        };
      case 'annotation':
        return { attributes: this.#attributes(constant.annotation, scope) };
      case 'array':
        return constant.elements.map((element) => this.value(element, scope)).filter((value) => value !== undefined);
      case 'operation':
        return operate(
          constant.operator,
          constant.operands.map((operand) => this.#evaluate(operand, scope)),
        );
      case 'cast':
        return cast(this.#evaluate(constant.operand, scope), constant.type);
      case 'name':
        return this.#named(constant.name, scope);
      case 'unknown':
        return undefined;
    }
  }

  #named(written: string, scope: Declaration): Operand {
    const dot = written.lastIndexOf('.');
    const name = written.slice(dot + 1);
    const owners = dot > 0 ? [this.names.type(written.slice(0, dot), scope)] : this.#ownersInScope(name, scope);
    for (const owner of owners) {
      const value = this.#member(owner, name);
      if (value !== undefined) return value;
    }
    return Object.hasOwn(LIBRARY_CONSTANTS, name) ? LIBRARY_CONSTANTS[name] : undefined;
  }

  #ownersInScope(name: string, scope: Declaration): string[] {
    const around = outwardFrom(scope).map((each) => each.name);
    const imported = scope.unit.imports
      .filter((each) => each.isStatic && (each.isWildcard || each.name.endsWith(`.${name}`)))
      .map((each) => this.names.type(each.isWildcard ? each.name : each.name.slice(0, -name.length - 1), scope));
    return [...around, ...imported];
  }

  #member(owner: string, name: string): Operand {
    const declaration = this.names.declarations.get(owner);
    if (!declaration) return builtInConstant(owner, name);
    for (const each of this.names.lineage(declaration)) {
      if (each.type.constants.includes(name)) return name;
      const field = each.type.fields.find((candidate) => candidate.name === name);
      if (field) return this.#field(field, each);
    }
    return undefined;
  }

  #field(field: JavaVariable, owner: Declaration): Operand {
    if (!this.#values.has(field)) {
      // Marked first, so that constants which name each other end.
      this.#values.set(field, undefined);
      this.#values.set(field, field.initializer && cast(this.#evaluate(field.initializer, owner), field.type.name));
    }
    return this.#values.get(field);
  }
}

function builtInConstant(owner: string, name: string): Operand {
  const type = ClassLoader.builtIn.find(owner);
  const constants = type?.descriptor.constants ?? {};
  if (Object.hasOwn(constants, name)) return operandOf(constants[name]);
  const field = type && fieldOf(classType(type), name)?.member;
  const value = field?.isStatic() ? field.get(null) : undefined;
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  return isNumber || typeof value === 'string' || typeof value === 'boolean' ? operandOf(value) : undefined;
}

/** The owners of its constants, and the annotations in it. */
function classesIn(value: Constant): [name: string, isAnnotation: boolean][] {
  switch (value.kind) {
    case 'name':
      return value.name.includes('.') ? [[value.name.split('.')[0], false]] : [];
    case 'annotation':
      return [[value.annotation.name, true], ...value.annotation.attributes.flatMap(([, each]) => classesIn(each))];
    case 'array':
      return value.elements.flatMap(classesIn);
    case 'operation':
      return value.operands.flatMap(classesIn);
    default:
      return [];
  }
}
