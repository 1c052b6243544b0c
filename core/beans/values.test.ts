import { describe, expect, it } from 'vitest';
import { filesOf, runBothWays } from '../aop/fixtures/programs.ts';
import { problemsOf } from '../explain/problems/index.ts';
import { TraceIndex } from '../explain/trace-index.ts';
import { runFiles, workspaceOf } from '../testing.ts';
import { survey } from '../workspace/survey.ts';

const printed = async (code: string, xml?: string) => (await runBothWays(filesOf(code, xml))).lines;
const SHOW = `export function main(context) { console.log(JSON.stringify(context.getBean('shop'))); }`;

describe('a value from XML', () => {
  it.each([
    ['2020/01/31', '2020 1 31'],
    ['01/31/2020', '2020 1 31'],
    ['31/01/2020', '2022 7 1'],
    ['2020-01-31', 'ConversionNotSupportedException'],
  ])('%s, for a Date, gives %s', async (text, expected) => {
    const code = `class Shop { opened!: Date; }
      export function main(context) {
        try {
          const { opened } = context.getBean(Shop);
          console.log(opened.getFullYear(), opened.getMonth() + 1, opened.getDate());
        } catch (error) { console.log(error.getCause().name); }
      }`;
    const xml = `<bean class="demo.Shop" lazy-init="true"><property name="opened" value="${text}"/></bean>`;
    expect(await printed(code, xml)).toEqual([expected]);
  });

  it('is a plain object for a Record or an index signature', async () => {
    const code = `class Shop { prices?: Record<string, number>; constructor(readonly open: { [day: string]: boolean }) {} }`;
    const xml = `<bean id="shop" class="demo.Shop">
      <constructor-arg><props><prop key="monday">yes</prop></props></constructor-arg>
      <property name="prices"><map><entry key="tea" value="2"/></map></property></bean>`;
    expect(JSON.parse((await printed(code + SHOW, xml))[0])).toEqual({ open: { monday: true }, prices: { tea: 2 } });
  });

  it('is a RegExp or a bigint for a member that is declared as one', async () => {
    const code = `class Shop { code = /x/; codes: RegExp[] = []; constructor(readonly takings: bigint) {} }
      export function main(context) {
        const { code, codes, takings } = context.getBean(Shop);
        console.log(code.test('aa'), codes[0].source, String(takings + 1n));
      }`;
    const xml = `<bean class="demo.Shop"><constructor-arg value="7"/><property name="code" value="^a+$"/>
      <property name="codes"><list><value>b?</value></list></property></bean>`;
    expect(await printed(code, xml)).toEqual(['true b? 8']);
  });

  it.each([
    ['RegExp', '('],
    ['bigint', '1.5'],
    ['Uint8Array', 'abc'],
  ])('is refused for a %s when it is %s', async (type, text) => {
    const xml = `<bean class="demo.Shop"><property name="code" value="${text}"/></bean>`;
    const { problems } = await runFiles(filesOf(`class Shop { code?: ${type}; }`, xml));
    expect(problems).toMatchObject([
      { code: 'type-mismatch', message: expect.stringContaining(`converted to ${type}`) },
    ]);
  });

  it('grows a list to reach its index', async () => {
    const xml = `<bean id="shop" class="demo.Shop"><property name="shelves[2]" value="tea"/></bean>`;
    expect(await printed(`class Shop { shelves: string[] = []; } ${SHOW}`, xml)).toEqual([
      '{"shelves":[null,null,"tea"]}',
    ]);
  });

  it("may be an enum's constant, whose value need not be its name", async () => {
    const code = `enum Size { SMALL = 's', LARGE = 'l' } class Shop { a?: Size; b?: Size; c?: Size; }`;
    const xml = `<bean id="large" class="demo.Size" factory-method="valueOf"><constructor-arg value="LARGE"/></bean>
      <bean id="shop" class="demo.Shop">
        <property name="a" ref="large"/><property name="b" value="#{T(demo.Size).SMALL}"/><property name="c" value="SMALL"/>
      </bean>`;
    expect(await printed(code + SHOW, xml)).toEqual(['{"a":"l","b":"s","c":"s"}']);
  });
});

it('takes the methods of Object as factory methods of any bean', async () => {
  const code = `class Shop { hashCode(): int { return 255; } }
    export function main(context) {
      console.log(context.getBean('text'), context.getBean('type').getName(), context.getType('text').getName());
    }`;
  const xml = `<bean id="shop" class="demo.Shop"/><bean id="text" factory-bean="shop" factory-method="toString"/>
    <bean id="type" factory-bean="shop" factory-method="getClass"/>`;
  expect(await printed(code, xml)).toEqual(['demo.Shop@ff demo.Shop java.lang.String']);
});

it('shares one conversion service within a run', async () => {
  const code = `export function main() {
    console.log(DefaultConversionService.getSharedInstance() === DefaultConversionService.getSharedInstance());
  }`;
  expect(await printed(code)).toEqual(['true']);
});

it('wraps a new instance of a class, and takes property values and editors', async () => {
  const code = `
    class Shop { name = ''; floors: int = 0; }
    export function main() {
      const wrapper = new BeanWrapperImpl(Shop);
      wrapper.registerCustomEditor(String, new StringTrimmerEditor(false));
      wrapper.setPropertyValue(new PropertyValue('name', ' Tea '));
      wrapper.setPropertyValues(new Map([['floors', '2']]));
      console.log(JSON.stringify(wrapper.getWrappedInstance()));
    }`;
  expect(await printed(code)).toEqual(['{"name":"Tea","floors":2}']);
});

it('gives NoSuchMethodException as the root of a missing default constructor', async () => {
  const code = `class Shop { constructor(name: string) {} }
    export function main(context) {
      try { context.getBean('shop'); } catch (error) { console.log(error.getCause().name, error.getRootCause().name); }
    }`;
  expect(await printed(code, '<bean id="shop" class="demo.Shop" lazy-init="true"/>')).toEqual([
    'BeanInstantiationException NoSuchMethodException',
  ]);
});

it('prints a definition and its properties as text', async () => {
  const code = `class Shop { name = ''; next?: Shop; }
    export function main(context) {
      const definition = context.getBeanDefinition('shop');
      console.log(definition + ' ' + definition.getPropertyValues());
    }`;
  const xml = `<bean id="shop" class="demo.Shop" lazy-init="true">
    <property name="name" value="Tea"/><property name="next" ref="shop"/></bean>`;
  expect(await printed(code, xml)).toEqual([
    "Generic bean: class=demo.Shop; scope=; abstract=false; lazyInit=true; autowireMode=0; dependencyCheck=0; autowireCandidate=true; primary=false; fallback=false; factoryBeanName=null; factoryMethodName=null; initMethodNames=null; destroyMethodNames=null; defined in class path resource [beans.xml] PropertyValues: length=2; bean property 'name'; bean property 'next'",
  ]);
});

it('warns in a survey of a misspelt scope, and not of one that code may register', () => {
  const xml = `<bean id="a" class="demo.Shop" scope="protoype"/><bean id="b" class="demo.Shop" scope="tenant"/>
    <bean id="c" class="demo.Shop" scope="session"/>`;
  const problems = problemsOf(new TraceIndex(survey(workspaceOf(filesOf('class Shop {}', xml)))));
  expect(problems.filter(({ code }) => code === 'unknown-scope')).toMatchObject([
    { severity: 'warning', subject: 'protoype', fix: { title: 'Did you mean prototype?' } },
  ]);
});

it('lets a scanned class and a @Bean method take names that XML only implied', async () => {
  const code = `@Component('mvcResourceUrlProvider') class Urls {}
    @Configuration class Web { @Bean mvcUriComponentsContributor(): string { return 'mine'; } }
    export function main(context) {
      console.log(context.getBean('mvcResourceUrlProvider') instanceof Urls, context.getBean('mvcUriComponentsContributor'));
    }`;
  const mvc = 'xmlns:mvc="http://www.springframework.org/schema/mvc"';
  const xml = `<mvc:annotation-driven ${mvc}/><mvc:resources ${mvc} mapping="/**" location="/"/>
    <context:component-scan base-package="demo"/>`;
  expect(await printed(code, xml)).toEqual(['true mine']);
});
