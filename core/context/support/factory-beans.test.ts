import { expect, test } from 'vitest';
import { beansXml } from '../../fixtures/beans-xml.ts';
import { workspaceOf } from '../../testing.ts';
import { survey } from '../../workspace/index.ts';
import { CONFIG, runMain, SUPPORT } from '../fixtures/workspaces.ts';

test('one text is one argument and one element, and a list may be in a cycle', async () => {
  const { lines } = await runMain({
    classes: `class Holder { all: unknown[] = []; static echo(text: string): string { return 'one:' + text; } static nothing(): void {} }`,
    xml: `<bean id="one" class="${CONFIG}.MethodInvokingFactoryBean" p:staticMethod="demo.Holder.echo" p:arguments="a,b"/>
      <bean id="void" class="${CONFIG}.MethodInvokingFactoryBean" p:staticMethod="demo.Holder.nothing"/>
      <bean id="list" class="${CONFIG}.ListFactoryBean" p:sourceList="a,b"/>
      <util:list id="ring"><ref bean="holder"/></util:list><bean id="holder" class="demo.Holder" p:all-ref="ring"/>
      <util:set id="sorted" set-class="java.util.TreeSet"><value>b</value><value>a</value></util:set>`,
    main: `console.log(context.getBean('one'), context.getBean('void'), context.getBean<unknown[]>('list').length);
      console.log(context.getBean(Holder).all.length, [...context.getBean<Set<string>>('sorted')].join());`,
  });
  expect(lines).toEqual(['one:a,b null 1', '1 a,b']);
});

test('a bean name is a static field or a property path, and a method may set system properties', async () => {
  const { lines } = await runMain({
    xml: `<bean id="java.lang.Integer.MAX_VALUE" class="${CONFIG}.FieldRetrievingFactoryBean"/>
      <bean id="here" class="java.util.Locale" c:_0="fr"/><bean id="here.language" class="${CONFIG}.PropertyPathFactoryBean"/>
      <bean class="${CONFIG}.MethodInvokingBean" p:targetObject="#{@systemProperties}" p:targetMethod="putAll">
        <property name="arguments"><props><prop key="k">v</prop></props></property></bean>`,
    main: `console.log(context.getBean('java.lang.Integer.MAX_VALUE'), context.getBean('here.language'), System.getProperty('k'));`,
  });
  expect(lines).toEqual(['2147483647 fr v']);
});

test('a provider looks its bean up in a custom scope, and a factory of your own destroys what it made', async () => {
  const run = await runMain({
    types: 'Provider',
    classes: `class Cup {} class Kiln extends AbstractFactoryBean<Cup> {
      getObjectType() { return Cup; }
      protected createInstance(): Cup { return new Cup(); }
      protected destroyInstance(): void { console.log('smashed'); } }`,
    xml: `<bean class="${CONFIG}.CustomScopeConfigurer"><property name="scopes">
        <map><entry key="thread" value="${SUPPORT}.SimpleThreadScope"/></map></property></bean>
      <bean id="cup" class="demo.Cup" scope="thread"/><bean class="demo.Kiln"/>
      <bean id="cups" class="${CONFIG}.ProviderCreatingFactoryBean" p:targetBeanName="cup"/>`,
    main: `console.log(context.getBean<Provider<Cup>>('cups').get() === context.getBean('cup')); context.close();`,
  });
  expect(run.lines).toEqual(['true', 'smashed']);
  expect(run.events('injected').filter(({ kind }) => kind === 'lookup')).toMatchObject([
    { bean: 'cups', targets: [{ bean: 'cup' }] },
  ]);
});

test('stand-ins and unknown values are no error to any built-in bean', () => {
  const xml = `<bean id="x" class="com.acme.X"/><bean class="com.acme.PlaceholderConfigurer"/>
    <bean id="a" class="${CONFIG}.MethodInvokingFactoryBean" p:targetObject-ref="x" p:targetMethod="any"/>
    <bean id="b" class="${CONFIG}.MethodInvokingFactoryBean" p:staticMethod="com.acme.X.any" p:arguments-ref="a"/>
    <bean id="b2" class="${CONFIG}.MethodInvokingFactoryBean" p:staticMethod="\${method}"/>
    <util:constant id="c" static-field="java.sql.Connection.TRANSACTION_SERIALIZABLE"/>
    <util:property-path id="d" path="x.y.z"/><util:list id="e" list-class="com.acme.List"><ref bean="d"/></util:list>
    <util:properties id="f" location="\${where}"/><bean id="g" class="${CONFIG}.SetFactoryBean" p:sourceSet-ref="x"/>
    <bean id="h" class="${CONFIG}.ServiceLocatorFactoryBean" p:serviceLocatorInterface="com.acme.Locator"/>
    <bean class="${CONFIG}.CustomScopeConfigurer"><property name="scopes"><map><entry key="s" value-ref="x"/></map></property></bean>
    <bean class="${CONFIG}.CustomEditorConfigurer" p:propertyEditorRegistrars-ref="x" p:customEditors-ref="x"/>
    <bean class="${CONFIG}.CustomScopeConfigurer" p:scopes-ref="x"/>
    <bean id="conversionService" class="${SUPPORT}.ConversionServiceFactoryBean"><property name="converters"><set><ref bean="x"/></set></property></bean>
    <bean class="${SUPPORT}.ResourceBundleMessageSource" p:basename="\${base}" p:parentMessageSource-ref="x"/>
    <bean id="messageSource" class="com.acme.Messages"/><bean id="applicationEventMulticaster" class="com.acme.Events"/>
    <bean class="com.acme.User" p:a-ref="a" p:b-ref="b" p:b2-ref="b2" p:c-ref="c" p:e-ref="e" p:f-ref="f" p:g-ref="g" p:h-ref="h"/>`;
  const trace = survey(workspaceOf({ 'beans.xml': beansXml(xml) }));
  expect(
    trace.flatMap((event) => ('error' in event && event.error ? `${event.bean}: ${event.error.at(-1)?.message}` : [])),
  ).toEqual([]);
  expect(trace).toContainEqual(expect.objectContaining({ type: 'publish' }));
});
