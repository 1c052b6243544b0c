import { afterEach, expect, it, vi } from 'vitest';
import { beansXml } from '../../fixtures/beans-xml.ts';
import { runFiles } from '../../testing.ts';
import { Qualifiers } from './qualifiers.ts';

const times = (count: number, text: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => text(n)).join('\n');

afterEach(() => vi.restoreAllMocks());

it('compares each qualifier with a few beans, however many are of its type', async () => {
  const compared = vi.spyOn(Qualifiers.prototype, 'rejection');
  const pair = (n: number) => `@Component @Qualifier('q${n}') class Part${n} implements Part {}
    @Component class User${n} { @Autowired @Qualifier('q${n}') part: Part; }`;
  const run = await runFiles({
    'shop/parts.ts': `import { Autowired, Component, Qualifier } from 'beanscope'; interface Part {} ${times(400, pair)}`,
  });
  const given = run.events('injected').map(({ bean, targets }) => `${bean} ${targets.map((each) => each.bean)}`);
  expect(given.join('\n')).toBe(times(400, (n) => `user${n} part${n}`));
  expect(compared.mock.calls.length).toBeLessThanOrEqual(400 * 2);
});

it.each([0, 150])('finds every way of answering to a qualifier among %i other beans', async (others) => {
  const run = await runFiles({
    'beans.xml': beansXml(`${times(others, (n) => `<bean id="other${n}" class="Part"/>`)}
      <bean id="declared" class="Part"><qualifier value="red"/></bean>
      <bean id="aliased" name="red" class="Part"/>
      <bean id="byDefault" class="Part"><qualifier type="Size"/></bean>
      <bean id="byMeta" class="Part"><meta key="value" value="3"/></bean>
      <bean id="marked" class="Part"><qualifier type="Spare"/></bean>`),
    'Main.java': `
      @Qualifier @Retention(RetentionPolicy.RUNTIME) @interface Size { int value() default 3; }
      @Qualifier @Retention(RetentionPolicy.RUNTIME) @interface Spare {}
      @Qualifier("red") @Retention(RetentionPolicy.RUNTIME) @interface Red {}
      class Part {}
      @Qualifier("red") class RedPart extends Part {}
      @Spare class SparePart extends Part {}
      class User {
        @Autowired @Qualifier("red") Map<String, Part> red;
        @Autowired @Red Map<String, Part> composed;
        @Autowired @Size Map<String, Part> sized;
        @Autowired @Spare Map<String, Part> spare;
      }
      @Configuration @ImportResource("beans.xml") class Config {
        @Bean @Qualifier("red") Part method() { return new Part(); }
        @Bean Part onceMade() { return new RedPart(); }
        @Bean SparePart annotated() { return new SparePart(); }
        @Bean User user() { return new User(); }
      }
      public class Main { public static void main(String[] args) {
        User user = new AnnotationConfigApplicationContext(Config.class).getBean(User.class);
        System.out.println(user.red.keySet() + " " + user.composed.keySet() + " " + user.sized.keySet() + " " + user.spare.keySet());
      } }`,
  });
  const red = '[method, onceMade, declared, aliased]';
  expect(run.lines).toEqual([`${red} ${red} [byDefault, byMeta] [annotated, marked]`]);
});
