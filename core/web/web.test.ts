import { expect, test } from 'vitest';
import { runMain, source } from '../context/fixtures/workspaces.ts';
import { beansXml } from '../fixtures/beans-xml.ts';
import { runFiles } from '../testing.ts';

test('a web context reads WEB-INF by default, and its parameters are properties', async () => {
  const { lines } = await runMain({
    files: {
      'WEB-INF/applicationContext.xml': beansXml(
        '<context:property-placeholder/><bean id="theme" class="java.lang.String" c:_0="${theme}" scope="application"/>',
      ),
    },
    main: `const servletContext = new MockServletContext();
      servletContext.addInitParameter('theme', 'dark');
      const context = new XmlWebApplicationContext();
      context.setServletContext(servletContext);
      context.refresh();
      console.log(context.getBean('theme'), servletContext.getAttribute('theme'), String(context.getResource('a.txt')));`,
  });
  expect(lines).toEqual(['dark dark ServletContext resource [/a.txt]']);
});

test('requests and sessions that the user begins keep their beans until they end', async () => {
  const run = await runFiles({
    'beans.xml': beansXml(`<bean id="clicks" class="demo.Tally" c:id="clicks" scope="request" destroy-method="end"/>
      <bean id="basket" class="demo.Tally" c:id="basket" scope="session" destroy-method="end"/>`),
    'demo/tally.ts': source(`export class Tally {
      constructor(readonly id: string) { console.log('new ' + id); }
      end(): void { console.log('end ' + this.id); } }`),
  });
  for (let visit = 0; visit < 2; visit++) {
    await run.session.execute({ kind: 'begin', scope: 'request' });
    for (const bean of ['clicks', 'clicks', 'basket']) await run.session.execute({ kind: 'get-bean', bean });
  }
  await run.session.execute({ kind: 'end', scope: 'session' });
  expect(run.lines).toEqual(['new clicks', 'new basket', 'end clicks', 'new clicks', 'end clicks', 'end basket']);
  expect(run.events('scope').map(({ change, conversation }) => `${change} ${conversation}`)).toEqual([
    ...['begin session 1', 'begin request 1', 'end request 1'],
    ...['begin request 2', 'end request 2', 'end session 1'],
  ]);
});

test('a web context of annotated classes has the web scopes', async () => {
  const { lines } = await runMain({
    classes: `@Component @Scope('request') class Clicks {}`,
    main: `const context = new AnnotationConfigWebApplicationContext();
      context.setConfigLocation('demo');
      context.refresh();
      console.log(failure(() => context.getBean(Clicks)));`,
  });
  expect(lines).toEqual(['ScopeNotActiveException < IllegalStateException']);
});
