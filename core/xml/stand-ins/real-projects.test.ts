// What works in a real project, thanks to code or files that are not here, must not be called an error.
import { expect, test } from 'vitest';
import { runFiles } from '../../testing.ts';
import { beans } from '../fixtures/read.ts';

async function problemsOf(body: string, others: Record<string, string> = {}) {
  const { problems } = await runFiles({ 'beans.xml': beans(body), ...others });
  return problems.map(({ severity, code }) => `${severity} ${code}`);
}

const WANTS_DAO = '<bean id="service" class="lib.Service" p:dao-ref="userDao"/>';

test.each([
  '<context:component-scan base-package="com.acme"/>',
  '<bean class="org.mybatis.spring.mapper.MapperScannerConfigurer"/>',
  '<jpa:repositories xmlns:jpa="http://www.springframework.org/schema/data/jpa" base-package="com.acme"/>',
])('a bean that no file defines is taken to come from %s', async (scan) => {
  expect(await problemsOf(scan + WANTS_DAO)).toEqual(['info assumed-bean']);
});

test('that bean is missing when nothing scans, or when the classes are here', async () => {
  expect(await problemsOf(WANTS_DAO)).toEqual(['error missing-bean']);
  const scan = '<context:component-scan base-package="com.acme"/>';
  expect(await problemsOf(scan + WANTS_DAO, { 'com/acme/a.ts': 'class A {}' })).toContain('error missing-bean');
});

test('a factory-bean that no file defines is reported where it is named, unless it may be scanned', async () => {
  const made = '<bean id="made" factory-bean="maker" factory-method="make"/>';
  const { problems } = await runFiles({ 'beans.xml': beans(`${made}\n${WANTS_DAO}`) });
  expect(problems.map(({ subject, source }) => [subject, source?.line]).sort()).toEqual([
    ['maker', 2],
    ['userDao', 3],
  ]);
  expect(await problemsOf(`<context:component-scan base-package="com.acme"/>${made}`)).toEqual(['info assumed-bean']);
});

test('so is the bean of an aspect, once', async () => {
  const aspect = `<aop:config><aop:aspect ref="logger">
    <aop:before method="log" pointcut="execution(* lib..*(..))"/></aop:aspect></aop:config>`;
  expect((await problemsOf(aspect)).filter((each) => each.startsWith('error'))).toEqual(['error missing-bean']);
  const scanned = await problemsOf(`<context:component-scan base-package="lib"/>${aspect}`);
  expect(scanned.filter((each) => each.startsWith('error'))).toEqual([]);
});

test("a library's scope is taken to exist, and a misspelt scope is not", async () => {
  const wanting = (scope: string) =>
    problemsOf(`<bean id="userDao" class="lib.Reader" scope="${scope}" p:file="#{jobParameters['in']}"/>${WANTS_DAO}`);
  expect(await wanting('step')).toEqual([]);
  expect(await wanting('protoype')).toContain('error unknown-scope');
});

test('a value that the build fills in is unknown, as a parent, an alias or an argument', async () => {
  const body = `<context:property-placeholder location="a.properties"/>
    <bean id="child" parent="\${kind}" p:size="1"/><alias name="\${kind}" alias="userDao"/>${WANTS_DAO}
    <bean class="java.util.LinkedHashSet"><constructor-arg type="java.util.Collection" value="\${kind}"/></bean>`;
  expect(await problemsOf(body, { 'a.properties': 'kind=${kind}' })).toEqual(['info filled-by-build']);
});

test('the properties that every JVM has are there', async () => {
  const body =
    '<context:property-placeholder/><bean class="lib.Cache" p:dir="${java.io.tmpdir}" p:home="${user.home}"/>';
  expect(await problemsOf(body)).toEqual([]);
});

test("unqualified elements inside a library's element are that library's", async () => {
  const text = `<b:beans xmlns:b="http://www.springframework.org/schema/beans" xmlns:s="urn:services">
    <s:pipeline><valves><property key="a">b</property></valves></s:pipeline></b:beans>`;
  const { problems } = await runFiles({ 'beans.xml': text });
  expect(problems.filter(({ severity }) => severity !== 'info')).toEqual([]);
});
