import { describe, expect, it } from 'vitest';
import { beansXml } from '../../fixtures/beans-xml.ts';
import { inspect } from '../../index.ts';
import { runFiles, workspaceOf } from '../../testing.ts';
import { factsOf } from './facts.ts';
import { classPathOf, modulesOf } from './modules.ts';
import { contextsIn } from './web-xml.ts';

const needs = (id: string, more = '') => `<dependency><artifactId>${id}</artifactId>${more}</dependency>`;
const pom = (id: string, body = '') => `<project><artifactId>${id}</artifactId>${body}</project>`;

function classPath(files: Record<string, string>, folder: string) {
  return classPathOf(modulesOf(new Map(Object.entries(files))).find((each) => each.folder === folder)!);
}
const folders = (files: Record<string, string>, folder: string) => classPath(files, folder).map((each) => each.folder);

describe('build files', () => {
  it("follows Maven's dependencies, inherited ones too, but none that are for tests, only managed or commented out", () => {
    const files = {
      'pom.xml': pom(
        'all',
        `<dependencyManagement>${needs('managed')}</dependencyManagement><dependencies>${needs('log')}</dependencies>`,
      ),
      'web/pom.xml': `<project><parent><artifactId>all</artifactId></parent><artifactId>web</artifactId><dependencies>
        ${needs('core')}${needs('mocks', '<scope>test</scope>')}<!-- ${needs('old')} --></dependencies></project>`,
      'core/pom.xml': pom('core', `<dependencies>${needs('api')}</dependencies>`),
      ...Object.fromEntries(['api', 'log', 'mocks', 'managed', 'old'].map((id) => [`${id}/pom.xml`, pom(id)])),
    };
    expect(folders(files, 'web/')).toEqual(['web/', 'core/', 'log/', 'api/']);
  });

  it('reads coordinates in any order and layout', () => {
    const parent = `<parent><artifactId>spring-boot-starter-parent</artifactId>
      <groupId>org.springframework.boot</groupId><version><![CDATA[2.5.4]]></version></parent>`;
    const facts = { boot: [2, 5], hasOtherStarters: true };
    expect(factsOf(classPath({ 'pom.xml': pom('shop', parent + needs('\n  acme-starter\n')) }, ''))).toMatchObject(
      facts,
    );
    const script = "id 'org.springframework.boot' version '2.5.4'\napi group: 'com.acme', name: 'acme-starter'";
    expect(factsOf(classPath({ 'build.gradle': script }, ''))).toMatchObject(facts);
  });

  it('reads the locations of a web.xml that are in CDATA', () => {
    const value = '<param-name>contextConfigLocation</param-name><param-value><![CDATA[a.xml, b.xml]]></param-value>';
    expect(contextsIn(`<context-param>${value}</context-param>`).root).toEqual(['a.xml', 'b.xml']);
  });

  it("follows Gradle's, in either language and under a project's other name", () => {
    const files = {
      'web/build.gradle': "implementation project(':shop-core')\ntestImplementation project(':mocks')",
      'core/build.gradle.kts': 'api(projects.dataApi)\n// api(project(":mocks"))',
      'data/api/build.gradle': '',
      'mocks/build.gradle': '',
    };
    expect(folders(files, 'web/')).toEqual(['web/', 'core/', 'data/api/']);
  });

  it.each([
    [
      'pom.xml',
      pom('a', '<parent><artifactId>spring-boot-starter-parent</artifactId><version>2.7.1</version></parent>'),
    ],
    [
      'pom.xml',
      pom('a', '<properties><v>2.7.1</v></properties>' + needs('spring-boot-dependencies', '<version>${v}</version>')),
    ],
    ['build.gradle.kts', 'plugins { id("org.springframework.boot") version "2.7.1" }'],
  ])("finds Spring Boot's version in %s", (path, text) => {
    expect(factsOf(classPath({ [path]: text }, '')).boot).toEqual([2, 7]);
  });

  it('gives each DispatcherServlet its files, or the one that is named after it', () => {
    const servlet = (name: string, more = '') =>
      `<servlet><servlet-name>${name}</servlet-name><servlet-class>x.DispatcherServlet</servlet-class>${more}</servlet>`;
    const location =
      '<init-param><param-name>contextConfigLocation</param-name><param-value>a.xml, b.xml</param-value></init-param>';
    expect(contextsIn(servlet('shop') + servlet('office', location))).toEqual({
      root: ['/WEB-INF/applicationContext.xml'],
      servlets: [['/WEB-INF/shop-servlet.xml'], ['a.xml', 'b.xml']],
    });
  });
});

describe('an application', () => {
  const files = {
    'shop/pom.xml': pom('shop', `<dependencies>${needs('core')}</dependencies>`),
    'shop/src/main/java/a/Shop.java': 'package a; @SpringBootApplication class Shop {}',
    'shop/src/main/resources/application.properties': 'spring.profiles.active=shop',
    'core/pom.xml': pom('core'),
    'core/src/main/java/a/Till.java': 'package a; @Service @Profile("shop") class Till {}',
    'core/src/main/resources/application.properties': 'spring.profiles.active=core',
    'admin/pom.xml': pom('admin'),
    'admin/src/main/java/a/Admin.java': 'package a; @SpringBootApplication class Admin {}',
    'tools/pom.xml': pom('tools'),
    'tools/src/main/java/a/Wrench.java': 'package a; @Service class Wrench {}',
  };

  it('sees only the modules that it depends on, its own first', async () => {
    const names = async (settings = {}) => (await inspect(workspaceOf(files, settings))).beans.map(({ name }) => name);
    expect(await names()).toEqual(['shop', 'till']);
    expect(await names({ main: 'Admin' })).toEqual(['admin']);
  });

  it('is the one with the most classes, and not one that only bundles other modules', async () => {
    const bundle = {
      'all/pom.xml': pom(
        'all',
        `<dependencies>${['shop', 'admin', 'tools'].map((id) => needs(id)).join('')}</dependencies>`,
      ),
      'all/src/main/java/a/all/All.java': 'package a.all; @SpringBootApplication class All {}',
    };
    const { beans } = await inspect(workspaceOf({ ...files, ...bundle }));
    expect(beans.map(({ name }) => name)).toEqual(['shop', 'till']);
  });

  it("lists each servlet's beans, though they have one name", async () => {
    const servlet = (name: string) =>
      `<servlet><servlet-name>${name}</servlet-name><servlet-class>x.DispatcherServlet</servlet-class></servlet>`;
    const views = (list: string) => beansXml(`<bean id="views" class="java.util.${list}"/>`);
    const { beans } = await inspect(
      workspaceOf({
        'pom.xml': pom('site'),
        'src/main/java/a/Till.java': 'package a; class Till {}',
        'src/main/webapp/WEB-INF/web.xml': `<web-app>${servlet('shop')}${servlet('office')}</web-app>`,
        'src/main/webapp/WEB-INF/shop-servlet.xml': views('ArrayList'),
        'src/main/webapp/WEB-INF/office-servlet.xml': views('LinkedList'),
      }),
    );
    expect(beans.map(({ name, className }) => `${name} ${className}`)).toEqual([
      'views java.util.ArrayList',
      'views java.util.LinkedList',
    ]);
  });

  it('may be a web.xml, which is offered and chosen by its path', async () => {
    const web = (name: string) => ({
      [`${name}/pom.xml`]: pom(name),
      [`${name}/src/main/java/a/Page.java`]: 'package a; class Page {}',
      [`${name}/src/main/webapp/WEB-INF/web.xml`]: '<web-app><listener>x.ContextLoaderListener</listener></web-app>',
      [`${name}/src/main/webapp/WEB-INF/applicationContext.xml`]: beansXml(`<bean id="${name}" class="a.Page"/>`),
    });
    const main = 'wiki/src/main/webapp/WEB-INF/web.xml';
    const run = await runFiles({ ...files, ...web('blog'), ...web('wiki') }, { java: 'read', main });
    const [{ mains, project }] = run.events('java');
    expect(mains.map(({ name }) => name)).toEqual(['a.Admin', main.replace('wiki', 'blog'), 'a.Shop', main]);
    expect(mains.map(({ web }) => web)).toEqual([undefined, 'web.xml', undefined, 'web.xml']);
    expect([project?.application?.name, run.events('defined').map(({ bean }) => bean)]).toEqual([main, ['wiki']]);
    expect(run.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  it('may be a WAR overlay, whose files hide those of the WAR below', async () => {
    const [base, top] = ['base', 'top'].map((name) => `${name}/src/main/webapp/WEB-INF`);
    const project = {
      'base/pom.xml': pom('base', '<packaging>war</packaging>'),
      [`${base}/web.xml`]: '<web-app><listener>x.ContextLoaderListener</listener></web-app>',
      [`${base}/applicationContext.xml`]: beansXml('<import resource="users.xml"/>'),
      [`${base}/users.xml`]: beansXml('<bean id="plain" class="java.util.ArrayList"/>'),
      [`${base}/mail.xml`]: beansXml('<bean id="mail" class="java.util.ArrayList"/>'),
      'top/pom.xml': pom('top', `<packaging>war</packaging><dependencies>${needs('base')}</dependencies>`),
      'top/src/main/java/a/Users.java': 'package a; class Users {}',
      [`${top}/users.xml`]: beansXml('<bean id="special" class="a.Users"/><import resource="mail.xml"/>'),
    };
    const names = async (main: string) => (await inspect(workspaceOf(project, { main }))).beans.map(({ name }) => name);
    expect(await names('top/src/main/webapp')).toEqual(['special', 'mail']);
    expect(await names(`${base}/web.xml`)).toEqual(['plain']);
    const [{ mains }] = (await runFiles(project, { java: 'read' })).events('java');
    expect(Object.fromEntries(mains.map(({ name, web }) => [name, web]))).toEqual({
      [`${base}/web.xml`]: 'web.xml',
      'top/src/main/webapp': 'overlay',
    });
  });

  it('offers the others too', async () => {
    const run = await runFiles(files, { java: 'read' });
    expect(run.events('java')[0].mains.map(({ name }) => name)).toEqual(['a.Admin', 'a.Shop']);
  });

  it('is wired past a bean that fails, when it is only read', async () => {
    const run = await runFiles(
      {
        'a/App.java': `package a; @SpringBootApplication class App {} interface Absent {} @Service class Press {}
          @Service class Alpha { Alpha(Absent absent) {} } @Service class Stall { Stall(Press press, Alpha alpha) {} }`,
      },
      { java: 'read' },
    );
    expect(run.session.succeeded).toBe(false);
    expect(run.problems.filter(({ severity }) => severity === 'error')).toMatchObject([
      { code: 'missing-bean', bean: 'alpha' },
    ]);
    const given = run.events('injected').filter(({ bean }) => bean === 'stall');
    expect(given.flatMap(({ targets }) => targets.map(({ bean }) => bean))).toEqual(['press', 'alpha']);
  });
});
