// The members that Java gives a record.
import { unqualified } from '../../lang/names.ts';
import { unpack, type Expression, type Statement } from '../code.ts';
import type { JavaMethod, JavaVariable } from '../unit.ts';
import { valuesOf } from './annotations.ts';
import * as code from './code.ts';
import type { Expansion } from './expansion.ts';
import { areEqual, hashOf } from './object-methods.ts';

const ONLY_FOR_PARAMETERS = /^org\.springframework\.(boot\..*\.DefaultValue|web\.bind\.annotation\.(Request|Path)\w+)$/;

export function addRecordMembers(it: Expansion): void {
  const { type } = it;
  const { components, source } = type;
  type.modifiers = [...new Set([...type.modifiers, 'final', 'static'])];
  type.fields.unshift(
    ...components.map((each) => {
      const { name, source, annotations, type } = reaching(it, each, 'FIELD');
      return { name, source, modifiers: ['private', 'final'], annotations, type };
    }),
  );
  addCanonicalConstructor(it);
  const add = (method: JavaMethod): void => {
    if (
      !type.methods.some(
        (each) => each.name === method.name && signatureOf(it, each.parameters) === signatureOf(it, method.parameters),
      )
    )
      type.methods.push(method);
  };
  for (const component of components) {
    const { name, annotations, type: returns } = reaching(it, component, 'METHOD');
    add(code.method(component.source, { name, annotations, returns }, () => [code.give(code.own(name))]));
  }

  const modifiers = ['public', 'final'];
  const shown = (): Expression[] =>
    components.flatMap(({ name }, index) => [code.text(`${index > 0 ? ', ' : ''}${name}=`), code.own(name)]);
  const text = (): Expression => code.concat([code.text(`${type.name}[`), ...shown(), code.text(']')]);
  add(code.method(source, { name: 'toString', modifiers, returns: code.STRING }, () => [code.give(text())]));

  const hash = (): Expression =>
    components.reduce(
      (before, { name, type }) =>
        code.binary(code.binary(before, '*', code.int(31)), '+', hashOf(type, code.own(name))),
      code.int(0),
    );
  add(code.method(source, { name: 'hashCode', modifiers, returns: code.INT }, () => [code.give(hash())]));

  const other = code.cast(it.anySelf, code.name('o'));
  const isEqual = (): Expression =>
    components.reduce(
      (before, { name, type }) => code.binary(before, '&&', areEqual(type, code.own(name), code.select(other, name))),
      code.instanceOf(code.name('o'), code.type(type.name)),
    );
  const parameters = [code.variable(source, code.OBJECT, 'o')];
  add(
    code.method(source, { name: 'equals', modifiers, parameters, returns: code.BOOLEAN }, () => [code.give(isEqual())]),
  );
}

/** A compact one becomes an ordinary one, which ends by setting the fields. */
function addCanonicalConstructor(it: Expansion): void {
  const { components, constructors, name, source, modifiers } = it.type;
  const parameters = components.map((each) => reaching(it, each, 'PARAMETER'));
  const assignments = (): Statement[] =>
    components.map((each) => code.assign(code.own(each.name), code.name(each.name)));
  const written = constructors.find((each) => signatureOf(it, each.parameters) === signatureOf(it, components));
  if (!written) {
    const isInInterface = it.declaration.outer?.type.kind === 'interface';
    const access = isInInterface ? ['public'] : modifiers.filter((each) => /^(public|protected|private)$/.test(each));
    constructors.unshift(code.method(source, { name, modifiers: access, parameters }, assignments));
  } else if (written.isCompact && written.body) {
    const block = unpack(written.body);
    const body = code.packAt(written.source, { ...block, statements: [...block.statements, ...assignments()] });
    Object.assign(written, { parameters, body, isCompact: undefined });
  }
}

function signatureOf(it: Expansion, parameters: JavaVariable[]): string {
  return parameters.map(({ type }) => it.fullName(type.name) + '[]'.repeat(type.dimensions)).join();
}

/** The component with those of its annotations whose `@Target` allows that kind of element. */
function reaching(it: Expansion, component: JavaVariable, element: 'FIELD' | 'METHOD' | 'PARAMETER'): JavaVariable {
  if (component.annotations.length === 0) return component;
  const annotations = component.annotations.filter(({ name }) => {
    const full = it.fullName(name);
    if (ONLY_FOR_PARAMETERS.test(full)) return element === 'PARAMETER';
    const target = it.names.declarations
      .get(full)
      ?.type.annotations.find((each) => unqualified(each.name) === 'Target');
    return (
      valuesOf(target, 'value')?.some((each) => each.kind === 'name' && unqualified(each.name) === element) ?? true
    );
  });
  return { ...component, annotations };
}
