import { describe, expect, it } from 'vitest';
import { beansXml } from '../fixtures/beans-xml.ts';
import { inspect } from '../index.ts';
import { runFiles, workspaceOf } from '../testing.ts';
import { loadParsers, parseSource } from './parse.ts';
import { JavaProject } from './project.ts';
import { SourceCache } from './sources.ts';

await loadParsers();

const IMPORTS = [
  'stereotype',
  'context.annotation',
  'beans.factory.annotation',
  'transaction.annotation',
  'boot.autoconfigure',
  'boot.autoconfigure.condition',
]
  .map((each) => `import org.springframework.${each}.*;`)
  .join(' ');

/** Each class goes in the package `shop` of a Maven layout, on line 2 of its file. */
function project(classes: Record<string, string>, resources: Record<string, string> = {}) {
  return Object.fromEntries([
    ...Object.entries(classes).map(([name, text]) => [
      `src/main/java/shop/${name}.java`,
      `package shop; ${IMPORTS}\n${text}`,
    ]),
    ...Object.entries(resources).map(([name, text]) => [`src/main/resources/${name}`, text]),
  ]);
}

async function wiring(files: Record<string, string>, settings = {}) {
  const { beans, problems } = await inspect(workspaceOf(files, settings));
  return {
    beans: Object.fromEntries(beans.map(({ name, dependencies }) => [name, dependencies])),
    problems: problems.filter(({ severity }) => severity !== 'info'),
  };
}

const describeOne = (text: string) => new JavaProject([parseSource('A.java', text)]).classes;
const APP = '@SpringBootApplication public class App {}';

describe('reading Java', () => {
  it('follows constants through classes, static imports and arithmetic', () => {
    const [a] = describeOne(`import static org.springframework.core.Ordered.LOWEST_PRECEDENCE;
      @Tag(text = A.Keys.PREFIX + "\\u0041\\t" + (1 + 2 * 3) / 2, order = LOWEST_PRECEDENCE - 0x10, colour = A.Colour.RED, what = unknown())
      class A { interface Keys { String PREFIX = """
          k.""" ; } enum Colour { RED } }`);
    expect(a.annotations![0].attributes).toEqual({ text: 'k.A\t3', order: 2147483631, colour: 'RED' });
  });

  // The values are those that Java 17 prints.
  it.each([
    ['1.0 / 2', 0.5],
    ['HALF / 2', 0.5],
    ['"v" + 1.0', 'v1.0'],
    ['"" + 1e3f', '1000.0'],
    ['7 / 2', 3],
    ['-7 % 3', -1],
    ['(int) 2.9', 2],
    ['(byte) 200', -56],
    ['Integer.MAX_VALUE + 1', -2147483648],
    ['BIG * 4', 4294967296],
    ['0xFFFFFFFF', -1],
    ['010', 8],
    ['1 << 2 + 1', 8],
    ['-16 >>> 28', 15],
    ['-16 >> 2', -4],
    ['1L << 33', 8589934592],
    ['1 << 33', 2],
    ['~5', -6],
    ['6 ^ 3 | 8 & 12', 13],
    ['1 < 2 ? "a" : "b"', 'a'],
    ['2 >= 3 || !true && true', false],
    ['1 == 1.0', true],
    ['-2147483648', -2147483648],
  ])('gives the constant %s the value %s', (expression, value) => {
    const [a] = describeOne(`@Tag(${expression})
      class A { static final double HALF = 1; static final long BIG = 1 << 30; }`);
    expect(a.annotations![0].attributes).toEqual({ value });
  });

  it('reads Optional, @Nullable, arrays, varargs and bounded wildcards', () => {
    const [a] = describeOne(`import java.util.*;
      class A<T> { void m(Optional<T> a, @Nullable String b, int c[], List<? extends A<T>> d, long... e) {} }`);
    expect(a.methods![0].parameters).toMatchObject([
      { type: { name: 'java.util.Optional', args: [{ name: 'T', variable: true }] }, optional: true },
      { type: { name: 'java.lang.String' }, optional: true },
      { type: { array: true, args: [{ name: 'int' }] } },
      { type: { name: 'java.util.List', args: [{ name: '?', args: [{ name: 'A' }] }] } },
      { type: { array: true, args: [{ name: 'long' }] }, rest: true },
    ]);
  });

  it('reads a file with a byte-order mark, CRLF and no-break spaces like a clean one', () => {
    const clean = 'class A {\n  int size;\n}\n';
    expect(describeOne(`\ufeff${clean.replaceAll('\n', '\r\n').replace('  ', '\u00a0\u00a0')}`)[0].fields).toEqual(
      describeOne(clean)[0].fields,
    );
  });

  it('reports a file that it cannot parse, and wires the rest with no false error', async () => {
    const { beans, problems } = await wiring(
      project({ Till: '@Service class Till {\n void open( }', Shop: '@Service class Shop { Shop(Till till) {} }' }),
    );
    expect(beans).toEqual({ shop: [] });
    expect(problems).toMatchObject([
      { code: 'unreadable-java', severity: 'warning', file: 'src/main/java/shop/Till.java', line: 3 },
    ]);
  });

  it('parses again only the file that has changed', () => {
    const cache = new SourceCache();
    const files = workspaceOf(project({ A: 'class A {}', B: 'class B {}' })).files;
    for (const file of cache.missingAmong(files)) cache.add(file, parseSource(file.path, file.text));
    const edited = { ...files[1], text: 'class C {}' };
    expect(cache.missingAmong([files[0], edited])).toEqual([edited]);
  });
});

describe('wiring Java', () => {
  it("uses Lombok's constructors and setters, and a record's components", async () => {
    const { beans, problems } = await wiring(
      project({
        Till: '@Component class Till {}',
        Shelf: '@Component record Shelf(Till till) {}',
        Shop: 'import lombok.*; @Service @RequiredArgsConstructor class Shop { final Shelf shelf; final int floors = 2; Till spare; }',
        Door: 'import lombok.Setter; @Service class Door { @Setter(onMethod_ = @Autowired) Till till; }',
      }),
    );
    expect(problems).toEqual([]);
    expect(beans).toEqual({ door: ['till'], shelf: ['till'], shop: ['shelf'], till: [] });
  });

  it("follows the user's own stereotype and qualifier, in the javax spelling too", async () => {
    const { beans, problems } = await wiring(
      project({
        Fast: '@javax.inject.Qualifier @interface Fast {}',
        Worker:
          'import org.springframework.core.annotation.AliasFor; @Service @interface Worker { @AliasFor(annotation = Service.class) String value() default ""; }',
        Van: 'interface Van {}',
        Red: '@Worker("red") @Fast class Red implements Van {}',
        Blue: '@Worker class Blue implements Van {}',
        Shop: '@Worker class Shop { @javax.inject.Inject @Fast Van van; }',
      }),
    );
    expect(problems).toEqual([]);
    expect(beans.shop).toEqual(['red']);
  });

  it('finds a real fault at its line', async () => {
    const { problems } = await wiring(
      project({ Till: 'class Till {}', Shop: '@Service class Shop {\n @Autowired Till till; }' }),
    );
    expect(problems).toMatchObject([{ code: 'missing-bean', file: 'src/main/java/shop/Shop.java', line: 3 }]);
  });

  it('lets XML name the classes, and checks its properties', async () => {
    const xml = '<beans><bean id="till" class="shop.Till"><property name="flaot" value="5"/></bean></beans>';
    const { problems } = await wiring(
      project({ Till: 'class Till { public void setFloat(int sum) {} }' }, { 'beans.xml': xml }),
    );
    expect(problems).toMatchObject([{ code: 'unknown-property', message: expect.stringContaining('float') }]);
  });

  it('sees the class that a @Bean method constructs, and so its own injection points', async () => {
    const { beans } = await wiring(
      project({
        Van: 'interface Van {}',
        Fuel: '@Component class Fuel {}',
        Red: 'class Red implements Van { @Autowired Fuel fuel; }',
        Fleet: '@Configuration class Fleet { @Bean Van van() { Red red = new Red(); red.toString(); return red; } }',
      }),
    );
    expect(beans.van).toEqual(['fuel']);
  });

  it("gives a @Primary bean that wraps the container's own object that object, and others itself", async () => {
    const { beans, problems } = await wiring(
      project({
        App: APP,
        Relay: `import org.springframework.context.*; @Primary @Component class Relay implements ApplicationEventPublisher {
          Relay(ApplicationEventPublisher delegate) {} public void publishEvent(Object event) {} }`,
        Till: 'import org.springframework.context.*; @Component class Till { Till(ApplicationEventPublisher events) {} }',
      }),
    );
    expect([beans.relay, beans.till, problems]).toEqual([[], ['relay'], []]);
  });

  it("sees one of Spring's classes that a @Bean method constructs, once that bean is made", async () => {
    const context = 'import org.springframework.context.*; import org.springframework.context.support.*;';
    const { beans, problems } = await wiring(
      project({
        App: `${context} @SpringBootApplication class App {
          @Bean MessageSource messageSource() { return new ResourceBundleMessageSource(); } }`,
        Texts: `${context} @Component class Texts { Texts(ResourceBundleMessageSource source) {} }`,
      }),
    );
    expect([beans.texts, problems]).toEqual([['messageSource'], []]);
  });

  it.each([
    ['has been made', '@DependsOn("store")', 'warning'],
    ['is still to be made', '', 'error'],
  ])('doubts a missing bean that a method with a wider type may return, if that %s', async (_, mark, severity) => {
    const { problems } = await wiring(
      project({
        App: '@SpringBootApplication class App { @Bean Store store() { return Disk.open(); } }',
        Store: 'interface Store {} class Disk implements Store { static Disk open() { return null; } }',
        Backup: `@Component ${mark} class Backup { Backup(Disk disk) {} }`,
      }),
    );
    expect(problems).toMatchObject([{ code: 'missing-bean', severity }]);
  });

  it("does not take JPA's @Cacheable for Spring's", async () => {
    const { problems } = await wiring(
      project({
        App: '@SpringBootApplication class App { void seed() { new Role().rename(); } }',
        Role: '@jakarta.persistence.Cacheable class Role { void rename() {} }',
      }),
    );
    expect(problems).toEqual([]);
  });

  it('does not warn of two beans of one name, where a condition may leave one out', async () => {
    const index = (name: string) => `@Component("index") @Conditional(Asked.class) class ${name} {}`;
    const { beans, problems } = await wiring(
      project({
        App: `import org.springframework.data.redis.cache.RedisCacheManager;
          @SpringBootApplication @org.springframework.cache.annotation.EnableCaching
          class App { @Bean RedisCacheManager cacheManager() { return null; } }`,
        Asked: 'abstract class Asked implements Condition {}',
        Old: index('Old'),
        Young: index('Young'),
      }),
    );
    expect([Object.keys(beans).sort(), problems]).toEqual([['app', 'cacheManager', 'index'], []]);
  });

  it("warns of a misspelt reference, though a library's scan may define any name", async () => {
    const xml = beansXml(`<bean class="org.mybatis.spring.mapper.MapperScannerConfigurer"/>
      <bean id="dataSource" class="pool.Pool"/>
      <bean id="sessions" class="pool.Sessions"><property name="a" ref="dataSourse"/><property name="b" ref="mapper"/></bean>`);
    const { problems } = await wiring(project({ Till: 'class Till {}' }, { 'beans.xml': xml }));
    expect(problems).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('Did you mean dataSource?') },
    ]);
  });

  it('warns where a repository and a component both fit', async () => {
    const { problems } = await wiring(
      project({
        App: APP,
        Sales:
          'interface Sales {} @Component class Fake implements Sales {} @Component class Till { Till(Sales sales) {} }',
        Stored: 'interface Stored extends org.springframework.data.repository.CrudRepository<App, Long>, Sales {}',
      }),
    );
    expect(problems).toMatchObject([
      { severity: 'warning', code: 'ambiguous-bean', message: expect.stringContaining('fake, stored') },
    ]);
  });

  it('takes no package from a class that XML names only in a comment', async () => {
    const xml = beansXml('<!-- <bean class="old.Till"/> --><bean id="till" class="shop.Till"/>');
    const { problems } = await inspect(workspaceOf({ 'Till.java': 'public class Till {}', 'beans.xml': xml }));
    expect(problems).toMatchObject([{ code: 'missing-package', message: expect.stringContaining('shop.Till') }]);
  });

  it('takes the default profile from a web initializer, unless the user has chosen one', async () => {
    const files = project({
      Start:
        'class Start { static final String DB = "jpa"; void onStartup(Context c) { c.getEnvironment().setDefaultProfiles(DB); } }',
      Jpa: '@Component @Profile("jpa") class Jpa {}',
      Jdbc: '@Component @Profile("jdbc") class Jdbc {}',
    });
    expect(Object.keys((await wiring(files)).beans)).toEqual(['jpa']);
    expect(Object.keys((await wiring(files, { profiles: ['jdbc'] })).beans)).toEqual(['jdbc']);
  });

  it('shows the advice that a call would fire, and finds a call on this in the source', async () => {
    const run = await runFiles(
      project({
        App: APP,
        Audit:
          'import org.aspectj.lang.annotation.*; @Aspect @Component class Audit { @Before("execution(* shop.Shop.sell*(..))") void note() {} }',
        Shop: '@Service public class Shop {\n public void open() { sell(1); }\n @Transactional public void sell(int count) {} }',
      }),
      { java: 'read' },
    );
    expect(run.events('proxy')).toMatchObject([{ bean: 'shop', kind: 'class' }]);
    expect(run.problems.filter(({ severity }) => severity !== 'info')).toMatchObject([
      { code: 'self-invocation', source: { line: 3 } },
    ]);
    await run.session.execute({ kind: 'call', bean: 'shop', method: 'sell', args: ['2'] });
    expect(run.events('advice').map(({ advice }) => advice.name)).toEqual(['TransactionInterceptor', 'Audit.note']);
    expect(run.events('call').at(-1)).toMatchObject({ via: 'target', hollow: true });
  });
});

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
