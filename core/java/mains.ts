import type { Class, Method } from '../lang/index.ts';
import type { Declaration } from './names.ts';
import type { JavaMethod } from './unit.ts';

/** Since Java 25 it need not be public or static, nor take the arguments. */
export function hasMain({ type }: Declaration): boolean {
  return type.methods.some((method) => method.name === 'main' && canStart(method));
}

function canStart({ returns, parameters, modifiers, hasBody }: JavaMethod): boolean {
  return (
    hasBody &&
    returns?.name === 'void' &&
    !modifiers.includes('private') &&
    parameters.length <= 1 &&
    parameters.every(({ type: given }) => /^(java\.lang\.)?String$/.test(given.name) && given.dimensions === 1)
  );
}

export function mainMethodOf(type: Class): Method | undefined {
  const withKey = (key: string): Method | undefined =>
    type.methodsNamed('main').find((each) => each.signatureKey === key);
  return withKey('main(java.lang.String[])') ?? withKey('main()');
}
