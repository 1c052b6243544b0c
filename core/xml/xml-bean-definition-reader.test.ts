import { describe, expect, test } from 'vitest';
import { BeanDefinitionStoreException } from '../beans/index.ts';
import { runFiles } from '../testing.ts';
import { beans, read } from './fixtures/read.ts';

const bean = (id: string) => beans(`<bean id="${id}"/>`);
const importing = (...locations: string[]) => beans(locations.map((each) => `<import resource="${each}"/>`).join('\n'));

describe('imports', () => {
  test('are relative to the file, unless they have a prefix, and wildcards go in alphabetical order', () => {
    const { names, codes } = read({
      'app/main.xml': importing(
        '/near.xml',
        'classpath:far.xml',
        'parts/*.xml',
        'classpath*:**/deep-?.xml',
        '${nothing:../up}.xml',
      ),
      'app/near.xml': bean('near'),
      'far.xml': bean('far'),
      'app/parts/b.xml': bean('b'),
      'app/parts/a.xml': bean('a'),
      'x/y/deep-1.xml': bean('deep'),
      'up.xml': bean('up'),
    });
    expect([names, codes]).toEqual([['near', 'far', 'a', 'b', 'deep', 'up'], []]);
  });

  test('that fail are each reported, and none leaves the root', () => {
    const { names, codes } = read({
      'main.xml': importing(
        'gone.xml',
        '../other.xml',
        'http://localhost/a.xml',
        '${where}.xml',
        'main.xml',
        'none/*.xml',
        'other.xml',
      ),
      'other.xml': bean('other'),
    });
    expect(codes).toEqual([
      'missing-resource@2',
      'missing-resource@3',
      'no-network@4',
      'unresolved-placeholder@5',
      'import-cycle@6',
      'import-matches-nothing@7',
    ]);
    expect(names).toEqual(['other']);
  });

  test('that double at each step come to an end', () => {
    const files = Array.from({ length: 40 }, (_, n) => [`${n}.xml`, importing(`${n + 1}.xml`, `${n + 1}.xml`)]);
    const { problems } = read({ ...Object.fromEntries(files), '40.xml': beans('') });
    expect(new Set(problems.map(({ code }) => code))).toEqual(new Set(['too-many-imports']));
  });

  test("find other modules' files, and prefer their own module's", () => {
    const files = {
      'web/src/main/resources/main.xml': importing('classpath:dao.xml', 'classpath:common.xml'),
      'core/src/main/resources/dao.xml': bean('dao'),
      'core/src/main/resources/common.xml': bean('ofCore'),
      'web/src/main/resources/common.xml': bean('ofWeb'),
    };
    const { names, codes, factory } = read(files);
    expect([names, codes]).toEqual([['dao', 'ofWeb'], ['shadowed-resource@3']]);
    expect(factory.getBeanDefinition('dao').source?.file).toBe('core/src/main/resources/dao.xml');
    expect(read({ ...files, 'web/src/main/resources/main.xml': importing('classpath*:common.xml') }).names).toEqual([
      'ofCore',
      'ofWeb',
    ]);
  });
});

test('a profile that is not active leaves each of its beans out, and says why', () => {
  const { names, trace } = read(
    beans(
      '<beans profile="dev,test"><bean id="a"/><beans><util:list id="b"/></beans></beans><beans profile="!dev"><bean id="c"/></beans>',
    ),
  );
  expect(names).toEqual(['c']);
  const reason = 'It is declared for the profile dev or test, and no profile is active.';
  expect(trace.filter(({ type }) => type === 'left-out')).toMatchObject([
    { bean: 'a', reason },
    { bean: 'b', reason },
  ]);
});

test('so it does the beans of a file that it would import, which need not be there', () => {
  const imports = '<import resource="dev.xml"/><import resource="gone.xml"/>';
  const { trace, codes } = read({
    'main.xml': beans(`<beans profile="dev">${imports}</beans>`),
    'dev.xml': bean('mock'),
  });
  expect(trace.filter(({ type }) => type === 'left-out')).toMatchObject([
    { bean: 'mock', source: { file: 'dev.xml' } },
  ]);
  expect(codes).toEqual([]);
});

test('any other failure while a file is read is wrapped, as Spring wraps it', () => {
  expect(() => read(beans('<beans profile="!"/>'), { standIns: false })).toThrow(BeanDefinitionStoreException);
});

test('nested <beans> inherit the defaults that they do not set', () => {
  const { parts } = read(
    beans(
      '<beans default-lazy-init="false"><bean id="aDao"/><bean id="b" init-method="" autowire="no"/></beans>',
      'default-lazy-init="true" default-init-method="go" default-autowire="byName" default-autowire-candidates="*Dao"',
    ),
  );
  expect(parts('aDao')).toEqual(['autowire=byName', 'init-method=go']);
  expect(parts('b')).toEqual(['autowire-candidate=false']);
});

test('p: attributes come after <property> elements, in the order of their names', () => {
  const { parts } = read(beans('<bean id="a" p:z="1" p:b="2"><property name="m" value="3"/></bean>'));
  expect(parts('a')).toEqual(['m="3"', 'b="2"', 'z="1"']);
});

describe('elements of other namespaces', () => {
  test('become stand-ins with their ids and references, and leave the names of beans alone', () => {
    const { names, references, factory, codes } = read(
      beans(`<jdbc:embedded-database id="db" type="H2"/>
        <jee:jndi-lookup id="mail" jndi-name="mail/x" resource-ref="true" environment-ref="env"/>
        <batch:job id="job"><batch:step id="load" next="save"><batch:tasklet transaction-manager="tm">
          <batch:chunk reader="in" commit-interval="5"/><bean class="A"/></batch:tasklet></batch:step></batch:job>
        <dubbo:service interface="demo.Api" ref="impl"/>
        <bean class="A"><property name="x"><jee:jndi-lookup jndi-name="x"/></property></bean>`),
    );
    expect([names, codes]).toEqual([['db', 'mail', 'load', 'job', 'dubbo:service#0', 'A#0'], []]);
    expect(factory.getBeanDefinition('db').origin).toBe('jdbc:embedded-database');
    expect(['mail', 'job', 'dubbo:service#0'].map(references)).toEqual([['env'], ['load'], ['impl']]);
    expect(references('load').slice(0, 2)).toEqual(['tm', 'in']);
  });

  test('define the beans that they are known to, until a declared bean takes the name', () => {
    const { factory, names, trace } = read(
      beans(`<batch:job-repository/><security:authentication-manager alias="auth"/>
        <int:service-activator id="s" input-channel="orders"/><bean id="first"/><bean id="errorChannel"/>`),
    );
    expect(['jobRepository', 'auth', 'orders'].filter((name) => !factory.containsBean(name))).toEqual([]);
    expect(names.slice(-2)).toEqual(['first', 'errorChannel']);
    expect(trace.filter((event) => event.type === 'defined' && event.overrides)).toEqual([]);
  });

  test('are an error in a context that a program creates', () => {
    expect(() => read(beans('<jdbc:embedded-database id="db"/>'), { standIns: false })).toThrow(/Nothing here handles/);
  });
});

test('each kind of context reads XML in the ways that Spring offers', async () => {
  const text = (id: string, value: string) => beans(`<bean id="${id}" class="java.lang.String" c:_0="${value}"/>`);
  const { lines, problems } = await runFiles({
    'conf/a.xml': text('a', 'one'),
    'demo/b.xml': text('b', 'two'),
    'demo/main.ts': `
      import { ClassPathResource, ClassPathXmlApplicationContext, FileSystemXmlApplicationContext, GenericXmlApplicationContext, XmlBeanFactory } from 'beanscope';
      class Here {}
      export function main() {
        const parent = new FileSystemXmlApplicationContext('/conf/a.xml');
        console.log(new FileSystemXmlApplicationContext(['demo/*.xml'], parent).getBean('a'));
        console.log(new ClassPathXmlApplicationContext('b.xml', Here).getBean('b'));
        console.log(new GenericXmlApplicationContext('classpath:conf/a.xml', 'demo/b.xml').getBeanDefinitionCount());
        const later = new GenericXmlApplicationContext();
        later.load(Here, 'b.xml');
        later.refresh();
        console.log(later.getBean('b'));
        console.log(new XmlBeanFactory(new ClassPathResource('demo/b.xml'), parent).getBean('a'));
      }`,
  });
  expect(lines).toEqual(['one', 'two', '2', 'two', 'one']);
  expect(problems).toMatchObject([{ code: 'removed-feature', source: { file: 'demo/main.ts', line: 13 } }]);
});
