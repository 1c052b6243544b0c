import { describe, expect, it } from 'vitest';
import { beansXml } from '../fixtures/beans-xml.ts';
import { APP, project, wiring } from '../fixtures/java-projects.ts';
import { inspect } from '../index.ts';
import { runFiles, workspaceOf } from '../testing.ts';

describe('wiring Java', () => {
  it("keeps a class's own transactionAttributeSource, and still finds what is transactional", async () => {
    const files = project({
      Config: `@Configuration @ComponentScan @EnableTransactionManagement class Config {
        @Bean org.springframework.transaction.interceptor.TransactionAttributeSource transactionAttributeSource() {
          return new AnnotationTransactionAttributeSource(); } }`,
      Till: '@Service class Till { @Transactional public void sell() {} }',
    });
    expect((await wiring(files)).beans).toHaveProperty('transactionAttributeSource');
    const run = await runFiles(files, { java: 'read' });
    expect(run.events('proxy').map(({ bean }) => bean)).toEqual(['till']);
  });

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
