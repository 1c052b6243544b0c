import { expect, test } from 'vitest';
import { beansXml } from '../../fixtures/beans-xml.ts';
import { runFiles, workspaceOf } from '../../testing.ts';
import { survey } from '../../workspace/index.ts';
import { CONFIG, runMain, source } from '../fixtures/workspaces.ts';

const RADIO = 'export class Radio { station: string | null = ""; volume: int = 0; twin?: Radio; }';
const workspace = (xml: string, files = {}) => ({
  'beans.xml': beansXml(xml),
  'demo/radio.ts': source(RADIO),
  ...files,
});
const failuresOf = (files: Record<string, string>) =>
  survey(workspaceOf(files)).flatMap((event) =>
    event.type === 'tolerated' ? event.error.at(-1)?.diagnosis?.subject : [],
  );

test('each placeholder says which file and line gave its value, and what was searched first', async () => {
  const run = await runFiles(
    workspace(
      '<context:property-placeholder location="a.properties,b.properties"/>\n<bean id="r" class="demo.Radio" p:station="${name}" p:volume="${volume:3}"/>',
      {
        'a.properties': '\nname=Harbour',
        'b.properties': '',
      },
    ),
  );
  const searched = ['systemProperties', 'systemEnvironment', 'b.properties', 'a.properties'];
  expect(run.events('placeholder')).toMatchObject([
    { bean: 'r', value: 'Harbour', from: 'a.properties', searched, origin: { line: 2 }, source: { line: 3 } },
    { key: 'volume', value: '3', from: 'default' },
  ]);
  expect(run.events('definition-changed')).toMatchObject([{ bean: 'r' }]);
});

test('a misspelt key is pointed at exactly, with the key that was meant', async () => {
  const line = '<bean class="demo.Radio" p:station="Radio ${nmae} FM"/>';
  const { problems } = await runFiles(
    workspace(`<context:property-placeholder location="a.properties"/>\n${line}`, { 'a.properties': 'name=x' }),
  );
  expect(problems).toMatchObject([
    {
      code: 'unresolved-placeholder',
      fix: { title: 'Did you mean name?' },
      source: { line: 3, column: line.indexOf('${') + 1 },
    },
  ]);
});

test('the classic configurer has its own marks, a null value, a mode and a hook to decrypt', async () => {
  const { lines } = await runMain({
    classes: `${RADIO} class Upper extends PropertyPlaceholderConfigurer {
      protected convertProperty(name: string, value: string): string { return value.toUpperCase(); } }`,
    files: {
      'a.properties': 'name=harbour\nnone=nil\nvolume=1',
      'b.xml':
        beansXml(`<bean class="demo.Upper" p:location="a.properties" p:placeholderPrefix="%[" p:placeholderSuffix="]"
          p:nullValue="NIL" p:systemPropertiesModeName="SYSTEM_PROPERTIES_MODE_OVERRIDE"/>
        <bean id="a" class="demo.Radio" p:station="%[name]" p:volume="%[volume]"/>
        <bean id="b" class="demo.Radio" p:station="%[none]"/><alias name="a" alias="%[name]"/>`),
    },
    main: `System.setProperty('volume', '9');
      const context = new ClassPathXmlApplicationContext('b.xml');
      console.log(context.getBean('HARBOUR', Radio).station, context.getBean('a', Radio).volume, context.getBean('b', Radio).station);`,
  });
  expect(lines).toEqual(['HARBOUR 9 null']);
});

const USES = '<bean class="demo.Radio" p:volume="${volume}" p:twin-ref="${twin}"/>';

test('a survey reports each missing key once, and a missing file in place of its keys', () => {
  expect(failuresOf(workspace(`<context:property-placeholder/>${USES}`))).toEqual(['twin', 'volume']);
  expect(failuresOf(workspace(`<context:property-placeholder location="lost.properties"/>${USES}`))).toEqual([
    'lost.properties',
  ]);
});

test.each([
  '<bean class="com.acme.EncryptedPlaceholderConfigurer"/>',
  '<bean class="com.acme.EncryptedPlaceholderConfigurer"/><context:property-placeholder/>',
  '<context:property-placeholder location="file:/etc/acme/app.properties"/>',
  `<bean class="${CONFIG}.PropertyPlaceholderConfigurer"><property name="properties"><bean class="com.acme.Yaml"/></property></bean>`,
])('a placeholder is unknown, and no error, beside %s', (configurer) => {
  const trace = survey(workspaceOf(workspace(configurer + USES)));
  expect(trace.filter(({ type }) => type === 'tolerated')).toEqual([]);
  expect(trace).toContainEqual(expect.objectContaining({ type: 'injected', label: 'volume' }));
});

test('editors and converters turn text into values', async () => {
  const { lines } = await runMain({
    types: 'Converter, PropertyEditorRegistrar, PropertyEditorRegistry, int',
    classes: `class Money { constructor(readonly cents: int) {} }
      class Bill { day?: Date; total?: Money; lines: Money[] = []; steps: int[] = []; note: string | null = ''; }
      class ToMoney implements Converter<string, Money> { convert(text: string): Money { return new Money(Number(text) * 100); } }
      class Dashes extends PropertyEditorSupport { setAsText(text: string): void { this.setValue(text.split('-').map(Number)); } }
      class Editors implements PropertyEditorRegistrar {
        registerCustomEditors(registry: PropertyEditorRegistry): void {
          registry.registerCustomEditor(Date, new CustomDateEditor(new SimpleDateFormat('dd/MM/yyyy'), true));
          registry.registerCustomEditor(String, new StringTrimmerEditor(true));
        }
      }`,
    xml: `<bean class="${CONFIG}.CustomEditorConfigurer">
        <property name="propertyEditorRegistrars"><bean class="demo.Editors"/></property>
        <property name="customEditors"><map><entry key="int[]" value="demo.Dashes"/></map></property></bean>
      <bean id="conversionService" class="org.springframework.context.support.ConversionServiceFactoryBean">
        <property name="converters"><set><bean class="demo.ToMoney"/></set></property></bean>
      <bean class="demo.Bill" p:day="03/02/2021" p:total="2" p:lines="1, 3" p:steps="1-2" p:note=" "/>`,
    main: `const bill = context.getBean(Bill);
      console.log(new SimpleDateFormat("EEE d MMMM ''yy").format(bill.day!), bill.total!.cents, bill.lines[1].cents, bill.steps.join(), bill.note);
      const strict = new SimpleDateFormat('yyyyMMdd');
      console.log(strict.format(strict.parse('20210132')));
      strict.setLenient(false);
      console.log(failure(() => strict.parse('20210132')));`,
  });
  expect(lines).toEqual(["Wed 3 February '21 200 300 1,2 null", '20210201', 'ParseException']);
});
