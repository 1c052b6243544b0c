import { describe, expect, it } from 'vitest';
import { runFiles } from '../../core/testing.ts';
import { beanAt } from './bean-at.ts';

async function beansByLine(path: string, text: string) {
  const { index } = await runFiles({ [path]: text });
  return text
    .split('\n')
    .map((line, at) => beanAt(index, { path, text }, at + 1, line.length + 1)?.replace(/^\d+:/, '') ?? '');
}

describe('the bean at the cursor', () => {
  it('is the element around it in XML', async () => {
    const text = `<beans xmlns="http://www.springframework.org/schema/beans">
      <bean id="a" class="x.A">
        <property name="b" ref="b"/>
      </bean>

      <bean id="b" class="x.B"/>
    </beans>`;
    expect(await beansByLine('beans.xml', text)).toEqual(['', 'a', 'a', 'a', '', 'b', '']);
  });

  it('is the class or the @Bean method around it in TypeScript', async () => {
    const text = `import { Bean, Configuration } from 'beanscope';
class Oven {}
@Configuration
class Kitchen {
  size = 1;
  @Bean
  big(): Oven {
    return new Oven();
  }
}
`;
    const beans = await beansByLine('kitchen.ts', text);
    expect(beans.slice(2)).toEqual(['kitchen', 'kitchen', 'kitchen', 'big', 'big', 'big', 'big', 'kitchen', '']);
  });
});
