import { expect, it } from 'vitest';
import { ClassLoader } from '../../../lang/index.ts';
import '../index.ts';
import { EXTRAS } from './names.ts';

const declared = () =>
  new Map(
    ClassLoader.builtIn.classes().map((type) => [type, new Set(type.javaMethods().map((each) => each.signatureKey))]),
  );

it('names each class that is loaded late, and each member that is added late', async () => {
  const before = declared();
  await import('./index.ts');
  const uses = [...declared()].flatMap(([type, members]) => {
    if (!before.has(type)) return `${type.getName()}(`;
    const added = [...members].filter((key) => !before.get(type)!.has(key));
    return added.map((key) => `${type.getSimpleName()} .${key}`);
  });
  expect(uses.length).toBeGreaterThan(50);
  expect(uses.filter((each) => !EXTRAS.test(each))).toEqual([]);
});
