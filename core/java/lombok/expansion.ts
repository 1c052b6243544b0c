import { NONE } from '../../lang/lists.ts';
import type { Statement } from '../code.ts';
import type { Declaration, Names } from '../names.ts';
import type { Declared, JavaMethod, JavaType, JavaVariable, WrittenAnnotation, WrittenType } from '../unit.ts';
import { flagOf } from './annotations.ts';
import { fail, isNull, name, primitiveOf, type, when } from './code.ts';
import type { LombokConfig } from './config.ts';

/** Lombok knows the nullness annotations of many libraries. Bean Validation's `@NotNull` is not among them. */
const NON_NULL = /(^|\.)Non[Nn]ull$|^org\.jetbrains\.annotations\.NotNull$/;
const NULLABLE = /(^|\.)(Nullable|CheckForNull)$/;

export const isStatic = ({ modifiers }: Declared): boolean => modifiers.includes('static');
export const isFinal = ({ modifiers }: Declared): boolean => modifiers.includes('final');

/** Of a name as it is written. */
interface Meaning {
  fullName: string;
  /** Its name within Lombok's packages, if it is from there. */
  inLombok?: string;
  isNonNull: boolean;
  isCopied: boolean;
}

/** A type while members are added to it. What was parsed is cached, and so is never changed. */
export class Expansion {
  readonly type: JavaType;
  /** The type as it names itself: `Box<T>`. */
  readonly self: WrittenType;
  /** The same for any arguments: `Box<?>`. */
  readonly anySelf: WrittenType;
  /** Hardly any class has `@Accessors`, and each field would be searched for it many times. */
  readonly mayHaveAccessors: boolean;
  readonly #meanings = new Map<string, Meaning>();
  #names?: Names;

  constructor(
    readonly declaration: Declaration,
    names: Names,
    private readonly config: LombokConfig,
  ) {
    this.#names = names;
    this.type = copyOf(declaration.type);
    const { name, typeParameters } = this.type;
    this.self = type(name, ...typeParameters.map((each) => type(each.name)));
    let isMarked = this.type.fields.some((field) => this.find(field, 'Accessors'));
    for (let each: Declaration | undefined = declaration; each && !isMarked; each = each.outer)
      isMarked = this.find(each.type, 'Accessors') !== undefined;
    this.mayHaveAccessors = isMarked;
    this.anySelf = type(name, ...typeParameters.map(() => type('?')));
  }

  get names(): Names {
    return this.#names!;
  }

  /** The type outlives its run, and its bodies hold on to this, so this lets go of the run's names. */
  finish(): JavaType {
    this.#names = undefined;
    return this.type;
  }

  /** `Outer.Inner`. */
  get title(): string {
    const parts: string[] = [];
    for (let each: Declaration | undefined = this.declaration; each; each = each.outer) parts.unshift(each.type.name);
    return parts.filter(Boolean).join('.');
  }

  /** Those that an annotation on the class is about. */
  get instanceFields(): JavaVariable[] {
    return this.type.fields.filter((field) => !isStatic(field) && !field.name.startsWith('$'));
  }

  fullName(written: string): string {
    return this.#meaningOf(written).fullName;
  }

  #meaningOf(written: string): Meaning {
    let meaning = this.#meanings.get(written);
    if (!meaning) {
      const fullName = fullNameIn(this.declaration, this.names, written);
      const dotted = fullName.replaceAll('$', '.');
      meaning = {
        fullName,
        inLombok: /^lombok\.(?:[a-z\d]+\.)*(.*)/.exec(dotted)?.[1],
        isNonNull: NON_NULL.test(fullName),
        isCopied:
          NON_NULL.test(dotted) || NULLABLE.test(dotted) || this.settings('copyableAnnotations').includes(dotted),
      };
      this.#meanings.set(written, meaning);
    }
    return meaning;
  }

  /** The first of these annotations of Lombok's that it has, named as in `Builder.Default`. */
  find({ annotations }: Declared, ...wanted: string[]): WrittenAnnotation | undefined {
    if (annotations.length === 0) return undefined;
    for (const each of wanted)
      for (const annotation of annotations) if (this.#meaningOf(annotation.name).inLombok === each) return annotation;
    return undefined;
  }

  settings(key: string): readonly string[] {
    return (this.config.size > 0 && this.config.get(key.toLowerCase())) || NONE;
  }

  setting(key: string): string | undefined {
    return this.settings(key).at(-1);
  }

  /** An attribute, or else the setting of its name in a group of lombok.config. */
  option(use: WrittenAnnotation | undefined, group: string, key: string): boolean | undefined {
    const setting = this.config.size > 0 ? this.setting(`${group}.${key}`) : undefined;
    return flagOf(use, key) ?? (setting === undefined ? undefined : /^(true|call)$/i.test(setting));
  }

  isNonNull({ annotations }: Declared): boolean {
    return annotations.some(({ name }) => this.#meaningOf(name).isNonNull);
  }

  /** No annotation of Spring's is copied from a field, unless lombok.config says so. */
  copyable({ annotations }: Declared): WrittenAnnotation[] {
    return annotations.filter(({ name }) => this.#meaningOf(name).isCopied);
  }

  parameterFor(field: JavaVariable, more: WrittenAnnotation[] = []): JavaVariable {
    const { name, source, type } = field;
    return { name, source, type, modifiers: ['final'], annotations: [...this.copyable(field), ...more] };
  }

  nullCheck(variable: JavaVariable): Statement[] {
    if (primitiveOf(variable.type) || !this.isNonNull(variable)) return [];
    const isIllegal = /^IllegalArgumentException$/i.test(this.setting('nonNull.exceptionType') ?? '');
    const message = `${variable.name} is marked non-null but is null`;
    return [
      when(isNull(name(variable.name)), fail(isIllegal ? 'IllegalArgumentException' : 'NullPointerException', message)),
    ];
  }

  /** Lombok goes by the name in any case and the number of parameters, and not by their types. */
  methodLike(names: string[], parameterCount: number, owner: JavaType = this.type): JavaMethod | undefined {
    for (const each of owner.methods) {
      if (each.parameters.length !== parameterCount) continue;
      for (const name of names) {
        const isAlike = name.length === each.name.length && name.toLowerCase() === each.name.toLowerCase();
        if (isAlike && !this.find(each, 'Tolerate')) return each;
      }
    }
    return undefined;
  }

  /** Unless it has been written by hand. */
  add(method: JavaMethod, owner: JavaType = this.type): void {
    if (!this.methodLike([method.name], method.parameters.length, owner)) owner.methods.push(method);
  }

  /** A nested class to fill. Part of it may have been written by hand. */
  nested(head: Pick<JavaType, 'name' | 'source' | 'modifiers'> & Partial<JavaType>): JavaType {
    const { types } = this.type;
    const at = types.findIndex(({ name }) => name === head.name);
    if (at >= 0) return (types[at] = copyOf(types[at]));
    const members = { components: [], constants: [], fields: [], constructors: [], methods: [], types: [] };
    types.push({ kind: 'class', annotations: [], typeParameters: [], interfaces: [], ...members, ...head });
    return types[types.length - 1];
  }
}

/** A class's own `Builder` must not hide the annotation on it. */
export function fullNameIn(declaration: Declaration, names: Names, written: string): string {
  const ofLombok = `lombok.${written}`;
  return declaration.unit.imports.some(({ name }) => name === ofLombok) ? ofLombok : names.type(written, declaration);
}

function copyOf(type: JavaType): JavaType {
  const copies = <T>(list: T[]): T[] => list.map((each) => ({ ...each }));
  const { fields, constructors, methods, types } = type;
  return {
    ...type,
    fields: copies(fields),
    constructors: copies(constructors),
    methods: copies(methods),
    types: [...types],
  };
}
