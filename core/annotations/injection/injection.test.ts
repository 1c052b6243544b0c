import { describe, expect, it } from 'vitest';
import { beansXml } from '../../fixtures/beans-xml.ts';
import { boot, runMain } from '../fixtures/sources.ts';

describe('@Autowired', () => {
  it('wires a chain that is too long for the stack of a recursive container', async () => {
    const links = Array.from({ length: 1500 }, (_, at) => `@Component class L${at} { @Autowired next!: L${at + 1}; }`);
    const run = await boot({ 'chain.ts': `${links.join('\n')} @Component class L1500 {}` });
    expect(run.problems).toEqual([]);
    expect(run.events('injected')).toHaveLength(1500);
  }, 60_000);

  it('says what it did not inject', async () => {
    const run = await runMain(
      `class Rope {} class Absent {}
      class Boat { @Autowired static spare: Rope; @Autowired({ required: false }) flag!: Absent; @Autowired({ required: false }) hoist(flag: Absent) {} }`,
      `start(Rope, Boat);`,
    );
    expect(run.events('skipped').map(({ reason }) => reason)).toEqual([
      expect.stringContaining('spare is static'),
      expect.stringContaining('the field flag'),
      expect.stringContaining('the method is not called'),
    ]);
  });

  it('skips a method that is overridden without it, and calls a setter with two annotations once', async () => {
    const { lines } = await runMain(
      `class Rope {}
      class Base { @Autowired tie(rope: Rope) { console.log('base'); } }
      class Boat extends Base { tie(rope: Rope) { console.log('own'); } @Resource @Autowired setRope(rope: Rope) { console.log('set'); } }`,
      `start(Rope, Boat);`,
    );
    expect(lines).toEqual(['set']);
  });

  it('injects each instance of a prototype', async () => {
    const { lines } = await runMain(
      `class Rope {} @Scope('prototype') class Boat { @Autowired setRope(rope: Rope) { console.log('set'); } }`,
      `const context = start(Rope, Boat); context.getBean(Boat); context.getBean(Boat);`,
    );
    expect(lines).toEqual(['set', 'set']);
  });

  it('takes the greediest optional constructor, and refuses two that are required', async () => {
    const { lines } = await runMain(
      `class A {} class B {}
      class Easy {
        @Autowired({ required: false }) @Constructor static one(a: A): Easy { console.log('one'); return new Easy(); }
        @Autowired({ required: false }) @Constructor static two(a: A, b: B): Easy { console.log('two'); return new Easy(); }
      }
      class Torn {
        @Autowired @Constructor static one(a: A): Torn { return new Torn(); }
        @Autowired @Constructor static two(b: B): Torn { return new Torn(); }
      }
      class Thrower { @Autowired go(a: A) { throw new IllegalStateException('no'); } }`,
      `start(A, Easy); start(A, B, Easy); fails(() => start(A, Torn)); fails(() => start(A, Thrower));`,
    );
    expect(lines).toEqual(['one', 'two', 'BeanCreationException', 'BeanCreationException < IllegalStateException']);
  });

  it('tells a prototype the place that it is made for', async () => {
    const { lines } = await runMain(
      `class Logger {}
      @Configuration class App {
        @Bean @Scope('prototype') logger(point: InjectionPoint): Logger {
          console.log(point.getMember().getDeclaringClass().getSimpleName(), point.getField()?.getName() ?? point.getMethodParameter()?.getParameterName());
          return new Logger();
        }
      }
      class Boat { @Autowired log!: Logger; constructor(diary: Logger) {} }`,
      `const context = start(App, Boat); fails(() => context.getBean(Logger));`,
    );
    expect(lines).toEqual(['Boat diary', 'Boat log', 'BeanCreationException < IllegalStateException']);
  });

  it('injects an object that the container did not make', async () => {
    const { lines } = await runMain(
      `class Rope {} class Boat { @Autowired rope!: Rope; }`,
      `const boat = new Boat(); start(Rope).getAutowireCapableBeanFactory().autowireBean(boat); console.log(boat.rope instanceof Rope);`,
    );
    expect(lines).toEqual(['true']);
  });
});

describe('qualifiers', () => {
  it('lets an annotation stand for @Qualifier with a value, and traces why a candidate lost', async () => {
    const run = await runMain(
      `const Green = annotation('demo.Green', Qualifier('green'));
      interface Tea {} @Qualifier('green') class Sencha implements Tea {} class Assam implements Tea {}
      class Pot { @Autowired @Green tea!: Tea; }`,
      `console.log(getClass(start(Assam, Sencha, Pot).getBean(Pot).tea).getSimpleName());`,
    );
    expect(run.lines).toEqual(['Sencha']);
    expect(run.events('candidates')[0].candidates).toMatchObject([
      { bean: 'sencha', verdict: 'chosen' },
      { bean: 'assam', verdict: 'lost', reason: 'does not match @Green' },
    ]);
  });

  it('goes straight to the named one of very many beans, unless another is primary', async () => {
    const many = Array.from({ length: 150 }, (_, at) => `@Component class Tea${at} implements Tea {}`).join(' ');
    const chosenWith = async (more: string) => {
      const run = await boot({
        'teas.ts': `interface Tea {} ${many} ${more} @Component class Pot { @Autowired tea7!: Tea; }`,
      });
      return [run.events('injected')[0].targets[0].bean, run.events('candidates')[0].candidates.length > 1];
    };
    expect(await chosenWith('')).toEqual(['tea7', false]);
    expect(await chosenWith('@Component @Primary class House implements Tea {}')).toEqual(['house', true]);
  });

  it('counts the annotations that CustomAutowireConfigurer names', async () => {
    const { lines } = await runMain(
      `const Fast = annotation('demo.Fast');
      interface Car {} @Fast class Racer implements Car {} class Van implements Car {} class Driver { @Autowired @Fast car!: Car; }`,
      `console.log(new ClassPathXmlApplicationContext('beans.xml').getBean(Driver).car instanceof Racer);`,
      {
        'beans.xml': beansXml(`<context:annotation-config/>
          <bean class="org.springframework.beans.factory.annotation.CustomAutowireConfigurer">
            <property name="customQualifierTypes"><set><value>demo.Fast</value></set></property>
          </bean>
          <bean class="demo.Van"/><bean class="demo.Racer"/><bean class="demo.Driver"/>`),
      },
    );
    expect(lines).toEqual(['true']);
  });
});

describe('@Lazy on an injection point', () => {
  it('looks a prototype up for each call, and a list when it is first read', async () => {
    const { lines } = await runMain(
      `let made = 0;
      @Scope('prototype') class Cup { private serial = ++made; read(): int { return this.serial; } }
      @Lazy class Plate { constructor() { console.log('plate'); } }
      class Table { @Autowired @Lazy cup!: Cup; @Resource @Lazy other!: Cup; @Autowired @Lazy plates!: Plate[]; }`,
      `const table = start(Cup, Plate, Table).getBean(Table);
      console.log(table.cup.read(), table.cup.read(), table.other.read());
      console.log(table.plates.length, [...table.plates][0] instanceof Plate);`,
    );
    expect(lines).toEqual(['1 2 3', 'plate', '1 true']);
  });
});

describe('@Required', () => {
  it('is noted as removed, and is not checked by annotation support', async () => {
    const run = await runMain(`class Bike { @Required setBell(bell: string) {} }`, `fails(() => start(Bike));`);
    expect(run.lines).toEqual(['no failure']);
    expect(run.problems).toMatchObject([{ code: 'removed-feature', source: { line: 1 } }]);
  });
});
