import { expect, it } from 'vitest';
import { runFiles } from '../testing.ts';

it('finds declared members by name, as a hand-written post-processor does', async () => {
  const run = await runFiles({
    'main.ts': `import { getClass } from 'beanscope';
      class Base { private inherited = 0; old(): void {} }
      class Shop extends Base { private name = ''; private greet(who: string): string { return this.name + who; } }
      export function main() {
        const type = getClass(new Shop());
        const shop = type.getDeclaredConstructor().newInstance();
        const field = type.getDeclaredField('name');
        field.setAccessible(true);
        field.set(shop, 'Tea for ');
        console.log(type.getDeclaredMethod('greet', String).invoke(shop, 'two'));
        const misses = [
          () => type.getDeclaredField('inherited'),
          () => type.getDeclaredMethod('old'),
          () => type.getDeclaredMethod('greet', Boolean),
        ];
        for (const miss of misses) try { miss(); } catch (error) { console.log(error.name); }
      }`,
  });
  expect(run.lines).toEqual(['Tea for two', 'NoSuchFieldException', 'NoSuchMethodException', 'NoSuchMethodException']);
});
