import { describe, expect, it } from 'vitest';
import { beansXml } from '../fixtures/beans-xml.ts';
import { APP, IMPORTS, project, wiring } from '../fixtures/java-projects.ts';
import { runFiles } from '../testing.ts';
import { loadParsers, parseSource } from './parse.ts';

await loadParsers();

describe('a Spring Boot application', () => {
  it('scans its own package only, and assumes what a library would supply', async () => {
    const { beans, problems } = await wiring({
      ...project({
        App: APP,
        Shop: 'import org.springframework.jdbc.core.JdbcTemplate; @Service class Shop { Shop(JdbcTemplate jdbc) {} }',
      }),
      'src/main/java/other/Stray.java': `package other; ${IMPORTS} @Service class Stray {}`,
    });
    expect(problems).toEqual([]);
    expect(beans).toEqual({ app: [], shop: [] });
  });

  it("leaves out the modules of a repository's other applications", async () => {
    const inModule = (module: string, files: Record<string, string>) =>
      Object.entries(files).map(([path, text]) => [`${module}/${path}`, text]);
    const files = Object.fromEntries([
      ...inModule('admin', project({ Admin: '@SpringBootApplication class Admin {}', Desk: '@Service class Desk {}' })),
      ...inModule('common', project({ Clock: '@Service class Clock {}' })),
      ...inModule(
        'portal',
        project({ Portal: '@SpringBootApplication class Portal {}', Door: '@Service class Door {}' }),
      ),
    ]);
    expect(Object.keys((await wiring(files)).beans)).toEqual(['admin', 'clock', 'desk']);
    expect(Object.keys((await wiring(files, { entries: ['portal/src/main/java/shop/Portal.java'] })).beans)).toEqual([
      'portal',
      'clock',
      'door',
    ]);
  });

  it('makes beans of Spring Data and MyBatis interfaces, and of bound properties', async () => {
    const { beans, problems } = await wiring(
      project({
        App: 'import org.springframework.boot.context.properties.*; @SpringBootApplication @EnableConfigurationProperties(Hours.class) class App {}',
        Hours:
          'import org.springframework.boot.context.properties.ConfigurationProperties; @ConfigurationProperties("hours") record Hours(int open) {}',
        Base: 'import org.springframework.data.repository.NoRepositoryBean; import org.springframework.data.jpa.repository.JpaRepository; @NoRepositoryBean interface Base<T> extends JpaRepository<T, Long> {}',
        Orders: 'interface Orders extends Base<String> {}',
        Stock: 'import org.apache.ibatis.annotations.*; @Mapper interface Stock {}',
        Shop: '@Service class Shop { Shop(Orders orders, Stock stock, Hours hours) {} }',
      }),
    );
    expect(problems).toEqual([]);
    expect(beans).toEqual({
      app: [],
      shop: ['hours-shop.Hours', 'orders', 'stock'],
      orders: [],
      stock: [],
      'hours-shop.Hours': [],
    });
  });

  const CONDITIONAL = {
    App: APP,
    Mail: '@Service @ConditionalOnProperty(prefix = "mail", name = "fast-mode", havingValue = "on") class Mail {}',
  };
  it.each([
    [{}, false],
    [{ 'application.properties': 'mail.fast-mode=ON' }, true],
    [{ 'application.yml': 'mail:\n  fastMode: "on"' }, true],
    [{ 'application.yml': 'mail.fast-mode: "on"', 'application.properties': 'mail.fast-mode=off' }, false],
    [{ 'application.yml': 'spring.profiles.active: [dev]', 'application-dev.properties': 'mail.fast-mode=on' }, true],
    [{ 'application.yml': 'a: @a@\n---\nspring.config.activate.on-profile: dev\nmail.fast-mode: "on"' }, false],
    [
      {
        'application.properties':
          'spring.profiles.active=dev\n#---\nspring.config.activate.on-profile=dev\nmail.fast-mode=on',
      },
      true,
    ],
  ])('decides @ConditionalOnProperty from %j', async (resources, exists) => {
    const { beans, problems } = await wiring(project(CONDITIONAL, resources));
    expect(problems).toEqual([]);
    expect('mail' in beans).toBe(exists);
  });

  it('leaves out a @ConditionalOnMissingBean method when there is such a bean', async () => {
    const fallback = '@Configuration class Zone { @Bean @ConditionalOnMissingBean Till spare() { return null; } }';
    expect(
      (await wiring(project({ App: APP, Till: '@Service class Till {}', Zone: fallback }))).beans,
    ).not.toHaveProperty('spare');
    expect((await wiring(project({ App: APP, Till: 'class Till {}', Zone: fallback }))).beans).toHaveProperty('spare');
  });

  it.each([
    ['ignored = Till.class', true],
    ['ignoredType = "shop.Till"', true],
    ['ignored = String.class', false],
    ['annotation = Repository.class', true],
    ['annotation = Service.class', false],
  ])('decides @ConditionalOnMissingBean(%s)', async (attribute, exists) => {
    const Zone = `@Configuration class Zone { @Bean @ConditionalOnMissingBean(${attribute}) Till spare() { return null; } }`;
    const { beans } = await wiring(project({ App: APP, Till: '@Service class Till {}', Zone }));
    expect('spare' in beans).toBe(exists);
  });

  it('chooses among overloads of an advice method by the types that the XML names', async () => {
    const Log = 'public class Log { public void see(int n) {} public void see(String n) {} }';
    const Till = 'public class Till { public void ring(String item) {} }';
    const xml = beansXml(`<bean id="log" class="shop.Log"/><bean id="till" class="shop.Till"/>
      <aop:config><aop:aspect ref="log">
        <aop:before method="see(java.lang.String)" pointcut="execution(* ring(..)) and args(n)"/>
      </aop:aspect></aop:config>`);
    const run = await runFiles(project({ Log, Till }, { 'beans.xml': xml }));
    expect(run.events('replaced').map(({ bean }) => bean)).toEqual(['till']);
  });

  it('says where a value came from, and only warns of one that the deployment may give', async () => {
    const run = await runFiles(
      project(
        { App: APP, Shop: '@Service class Shop { @Value("${shop.size}") int size; @Value("${PORT}") int port; }' },
        { 'application.yml': 'shop:\n  size: 12' },
      ),
      { java: 'read' },
    );
    expect(run.events('placeholder')[0]).toMatchObject({
      value: '12',
      origin: { file: 'src/main/resources/application.yml', line: 2 },
    });
    expect(run.problems.filter(({ severity }) => severity !== 'info')).toMatchObject([
      { severity: 'warning', code: 'unresolved-placeholder' },
    ]);
    expect(run.session.succeeded).toBe(true);
  });

  it('binds a class that does not run: it records the facts, and only warns of a bad value', async () => {
    const Mail = `@Component @org.springframework.boot.context.properties.ConfigurationProperties("mail") class Mail {
      String getHost() { return null; } void setPort(int port) {} void setSize(int size) {} void setPool(org.other.Pool pool) {} }`;
    const properties = 'mail.host=a\nmail.port=x\nmail.size=${SIZE}\nmail.pool.max=1\nmail.hots=b';
    const run = await runFiles(project({ App: APP, Mail }, { 'application.properties': properties }), { java: 'read' });
    expect(run.events('bound')[0].unbound).toMatchObject([
      { key: 'mail.host', why: 'no-setter' },
      { key: 'mail.hots', why: 'no-property' },
    ]);
    expect(run.problems.filter(({ severity }) => severity !== 'info')).toMatchObject([
      { severity: 'warning', code: 'binding-failed', source: { line: 2 } },
      { severity: 'error', code: 'binding-failed', subject: 'mail.host' },
    ]);
  });

  it.each([
    ['ConditionalOnBean(Till.class)', 'failed'],
    ['ConditionalOnBean(org.other.Pool.class)', 'assumed'],
    ['ConditionalOnClass(name = "shop.Absent")', 'failed'],
    ['ConditionalOnClass(name = "org.other.Pool")', 'assumed'],
    ['ConditionalOnProperty("later")', 'assumed'],
    ['ConditionalOnWebApplication', 'assumed'],
    ['Profile(org.other.Profiles.DEV)', 'assumed'],
  ])('says only what is certain of @%s: %s', async (annotation, verdict) => {
    const classes = { App: APP, Till: 'class Till {}', Shop: `@Service @${annotation} class Shop {}` };
    const run = await runFiles(project(classes, { 'application.properties': 'later=${LATER}' }), { java: 'read' });
    expect(run.events('condition').filter(({ place }) => place)).toMatchObject([{ verdict }]);
  });

  it('refuses a cycle, unless its properties allow it', async () => {
    const cycle = { App: APP, A: '@Service class A { @Autowired B b; }', B: '@Service class B { @Autowired A a; }' };
    expect((await wiring(project(cycle))).problems).toMatchObject([{ code: 'dependency-cycle' }]);
    expect(
      (await wiring(project(cycle, { 'application.properties': 'spring.main.allow-circular-references=true' })))
        .problems,
    ).toEqual([]);
  });

  it('reports YAML that it cannot read, or that would inflate without end', () => {
    expect(parseSource('application.yml', 'a: 1\nb: [\n').failure).toMatchObject({ code: 'unreadable-yaml' });
    const levels = Array.from({ length: 12 }, (_, at) => `l${at + 1}: &l${at + 1} [${Array(9).fill(`*l${at}`)}]`);
    expect(parseSource('application.yml', ['l0: &l0 x', ...levels].join('\n')).failure!.message).toContain('20,000');
  });
});
