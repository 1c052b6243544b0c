import { describe, expect, it } from 'vitest';
import { beansXml } from '../../fixtures/beans-xml.ts';
import { runMain } from '../fixtures/sources.ts';

describe('imports', () => {
  it('registers selected, registered and deferred beans in the order that Spring does', async () => {
    const { lines } = await runMain(
      `class Late {} class Early {} class Plain {}
      class Deferred implements DeferredImportSelector { selectImports() { return ['demo.Late']; } }
      class Selector implements ImportSelector { selectImports() { return ['demo.Early']; } }
      class Registrar implements ImportBeanDefinitionRegistrar {
        registerBeanDefinitions(metadata: AnnotationMetadata, registry: BeanDefinitionRegistry) {
          registry.registerBeanDefinition('registered', new RootBeanDefinition(Plain));
        }
      }
      @Import([Deferred, Registrar, Selector]) class One { @Bean first(): string { return '1'; } }
      class Two { @Bean second(): string { return '2'; } }`,
      `names(start(One, Two));`,
    );
    expect(lines).toEqual(['one two demo.Early first registered second demo.Late']);
  });

  it('reads nested classes before their outer class, the last one first', async () => {
    const { lines } = await runMain(
      `@Component class Outer { @Bean own(): string { return 'o'; } }
      namespace Outer {
        @Component export class First { @Bean a(): string { return 'a'; } }
        @Component export class Second { @Bean b(): string { return 'b'; } }
        export class Plain {}
      }`,
      `names(start(Outer));`,
    );
    expect(lines).toEqual(['outer demo.Outer$Second b demo.Outer$First a own']);
  });

  it('tells a selector and an ImportAware class the attributes of an @Enable annotation', async () => {
    const { lines } = await runMain(
      `@Configuration class Loud implements ImportAware {
        setImportMetadata(metadata: AnnotationMetadata) {
          console.log(metadata.getClassName(), AnnotationAttributes.fromMap(metadata.getAnnotationAttributes('demo.EnableSound')).getNumber('volume'));
        }
      }
      class Chooser implements ImportSelector {
        constructor(private environment: Environment) {}
        selectImports(metadata: AnnotationMetadata) {
          console.log(this.environment.getDefaultProfiles()[0]);
          return metadata.getAnnotationAttributes('demo.EnableSound').get('volume') === 11 ? ['demo.Loud'] : [];
        }
      }
      const EnableSound = annotation<{ volume: int }>('demo.EnableSound', Import(Chooser));
      @Configuration @EnableSound({ volume: 11 }) class App {}`,
      `start(App);`,
    );
    expect(lines).toEqual(['default', 'demo.App 11']);
  });

  it('refuses a ring of imports, but not one that goes through a scan', async () => {
    const { lines } = await runMain(
      `import { Root } from './ring/Root';
      @Component @Import(B) class A {} @Component @Import(A) class B {}`,
      `fails(() => start(A)); names(start(Root));`,
      {
        'demo/ring/Root.ts': `import { Scanning } from '../other/Scanning'; @Configuration @Import(Scanning) export class Root {}`,
        'demo/other/Scanning.ts': `@Configuration @ComponentScan('demo.ring') export class Scanning {}`,
      },
    );
    expect(lines).toEqual(['BeanDefinitionParsingException', 'root demo.other.Scanning']);
  });

  it('runs a BeanRegistrar', async () => {
    const { lines } = await runMain(
      `class Foo {} class Bar { constructor(public foo: Foo) {} }
      class Mine implements BeanRegistrar {
        register(registry: BeanRegistry, environment: Environment) {
          registry.registerBean('foo', Foo);
          registry.registerBean(Bar, (spec) => spec.prototype().supplier((context) => new Bar(context.bean(Foo))));
        }
      }
      @Configuration @Import(Mine) class App {}`,
      `const context = start(App); names(context);
      console.log(context.getBean(Bar).foo === context.getBean('foo'), context.getBean(Bar) === context.getBean(Bar));`,
    );
    expect(lines).toEqual(['app foo demo.Bar#0', 'true false']);
  });

  it('reads a configuration class that imported XML defines', async () => {
    const { lines } = await runMain(
      `@Configuration class Inner { @Bean late(): string { return ''; } }
      @Configuration @ImportResource('more.xml') class App {}`,
      `names(start(App));`,
      { 'more.xml': beansXml('<bean id="inner" class="demo.Inner"/>') },
    );
    expect(lines).toEqual(['app inner late']);
  });
});

describe('@Bean methods', () => {
  it('traces a call between them as an edge, at the place of the call', async () => {
    const run = await runMain(
      `class Motor {} class Lift { constructor(motor: Motor) {} }
      @Configuration class App {
        @Bean lift(): Lift { return new Lift(this.motor()); }
        @Bean motor(): Motor { return new Motor(); }
      }`,
      `start(App);`,
    );
    const edge = run.events('injected').find(({ label }) => label === 'motor()');
    expect(edge).toMatchObject({ bean: 'lift', targets: [{ bean: 'motor' }], source: { line: 3 } });
  });

  it('inherits them, and runs an override that does not repeat the annotation', async () => {
    const { lines } = await runMain(
      `abstract class Base { @Bean word(): string { return 'base'; } @Bean shout(): string { return this.word() + '!'; } }
      @Configuration class App extends Base { word(): string { console.log('once'); return 'own'; } }`,
      `console.log(start(App).getBean('shout'));`,
    );
    expect(lines).toEqual(['once', 'own!']);
  });

  it("gives the container's product for getObject() on a FactoryBean that one returns", async () => {
    const { lines } = await runMain(
      `class Tool {}
      class Maker implements FactoryBean<Tool> { getObject() { return new Tool(); } getObjectType() { return Tool; } }
      class Box { constructor(public tool: Tool) {} }
      @Configuration class App {
        @Bean tool(): Maker { return new Maker(); }
        @Bean box(): Box { return new Box(this.tool().getObject()); }
      }`,
      `const context = start(App); console.log(context.getBean(Box).tool === context.getBean('tool'));`,
    );
    expect(lines).toEqual(['true']);
  });

  it('passes the arguments of a call to a prototype, and gives the proxy of a scoped bean', async () => {
    const { lines } = await runMain(
      `class Note { constructor(private text: string) {} read(): string { return this.text; } }
      let count = 0;
      @Configuration class App {
        @Bean @Scope('prototype') note(text: string): Note { return new Note(text); }
        @Bean @Scope({ value: 'prototype', proxyMode: ScopedProxyMode.TARGET_CLASS }) fresh(): Note { return new Note('n' + ++count); }
      }`,
      `const app = start(App).getBean(App); const fresh = app.fresh(); console.log(app.note('hi').read(), fresh.read(), fresh.read());`,
    );
    expect(lines).toEqual(['hi n1 n2']);
  });

  it("lets a configuration's own @PostConstruct call the method of a bean that is waiting for it", async () => {
    const { lines } = await runMain(
      `class Motor { constructor() { console.log('made'); } }
      class Lift { constructor(public motor: Motor) {} }
      @Configuration class App { early?: Motor; @PostConstruct warm() { this.early = this.motor(); } @Bean motor(): Motor { return new Motor(); } }`,
      `const context = start(Lift, App); console.log(context.getBean(Lift).motor === context.getBean(App).early);`,
    );
    expect(lines).toEqual(['made', 'true']);
  });

  it('refuses those that cannot work', async () => {
    const { lines } = await runMain(
      `@Configuration class Empty { @Bean nothing(): void {} }
      @Configuration @Final class Sealed { @Bean word(): string { return ''; } }
      @Configuration class Clash { @Bean clash(): string { return ''; } }
      @Configuration class Twins { @Bean('x') a(): string { return ''; } @Bean('x') b(): string { return ''; } }`,
      `for (const type of [Empty, Sealed, Clash, Twins]) fails(() => start(type));`,
    );
    expect(lines).toEqual([
      'BeanDefinitionParsingException',
      'BeanDefinitionParsingException',
      'BeanDefinitionStoreException',
      'BeanDefinitionOverrideException',
    ]);
  });

  it('takes laziness from the class, and role, description and candidacy from the method', async () => {
    const { lines } = await runMain(
      `@Configuration @Lazy class App {
        @Bean({ defaultCandidate: false }) @Role(BeanDefinition.ROLE_SUPPORT) @Description('spare') a(): string { return 'a'; }
        @Bean @Lazy(false) b(): string { return 'b'; }
      }
      class User { @Autowired text!: string; }`,
      `const context = start(App, User); const a = context.getBeanDefinition('a');
      console.log(a.isLazyInit(), context.getBeanDefinition('b').isLazyInit(), a.getRole(), a.getDescription(), context.getBean(User).text);`,
    );
    expect(lines).toEqual(['true false 1 spare b']);
  });
});

describe('conditions', () => {
  it('asks a REGISTER_BEAN condition after earlier classes have registered their beans', async () => {
    const { lines } = await runMain(
      `class NoClock implements ConfigurationCondition {
        getConfigurationPhase() { return ConfigurationPhase.REGISTER_BEAN; }
        matches(context: ConditionContext) { return !context.getRegistry().containsBeanDefinition('clock'); }
      }
      class Sundial {}
      @Configuration class Own { @Bean clock(): string { return ''; } }
      @Configuration @Conditional(NoClock) @Import(Sundial) class Spare { @Bean hourglass(): string { return ''; } }`,
      `names(start(Own, Spare)); names(start(Spare));`,
    );
    expect(lines).toEqual(['own clock', 'spare demo.Sundial hourglass']);
  });

  it('says why each bean was left out', async () => {
    const run = await runMain(
      `class Never implements Condition { matches() { return false; } }
      @Configuration @Profile('snow') class Winter { @Bean skis(): string { return ''; } }
      @Configuration @ImportResource('more.xml') class Base {}
      @Configuration @Import(Base) class App { @Bean @Conditional(Never) map(): string { return ''; } @Bean tent(): string { return ''; } }`,
      `start(Winter, App);`,
      { 'more.xml': beansXml('<bean id="tent" class="java.lang.String"/>') },
    );
    expect(run.events('left-out').map(({ bean, why, source }) => [bean, why, source?.line])).toEqual([
      ['winter', 'profile', 2],
      ['skis', 'profile', 2],
      ['map', 'condition', 4],
      ['tent', 'overridden', 4],
    ]);
    expect(run.events('left-out')[0].reason).toBe("Winter has @Profile('snow'), and no profile is active.");
  });
});

describe('@PropertySource', () => {
  it('takes a container, a factory and a pattern, and fails for a missing file', async () => {
    const { lines } = await runMain(
      `class Lines implements PropertySourceFactory {
        createPropertySource(name: string | null, resource: EncodedResource) {
          return new MapPropertySource('lines', new Map([['b', resource.getContentAsString()]]));
        }
      }
      @PropertySources([{ value: 'classpath:conf/*.properties' }, { value: 'b.txt', factory: Lines }]) class App {}
      @PropertySource('absent.properties') class Broken {}`,
      `console.log(start(App).getEnvironment().resolvePlaceholders('\${a} \${b}')); fails(() => start(Broken));`,
      { 'conf/1.properties': 'a=1\nb=1', 'conf/2.properties': 'a=2', 'b.txt': 'text' },
    );
    expect(lines).toEqual(['2 text', 'BeanDefinitionStoreException < FileNotFoundException']);
  });
});

describe('@EnableAspectJAutoProxy', () => {
  it('makes aspects advise beans', async () => {
    const { lines } = await runMain(
      `class Door { open(): void { console.log('open'); } }
      @Aspect class Bell { @Before('execution(* demo.Door.open(..))') ring(): void { console.log('ring'); } }
      @Configuration @EnableAspectJAutoProxy class App { @Bean door(): Door { return new Door(); } }`,
      `start(App, Bell).getBean(Door).open();`,
    );
    expect(lines).toEqual(['ring', 'open']);
  });
});
