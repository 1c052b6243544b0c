import { describe, expect, it } from 'vitest';
import type { Inspection } from '../explain/inspection.ts';
import { inspect } from './fixtures/sources.ts';

const dependenciesIn = ({ beans }: Inspection) =>
  Object.fromEntries(beans.map(({ name, dependencies }) => [name, dependencies]));

describe('classes whose code does not run', () => {
  it('are wired through fields, constructors, parameters and calls between @Bean methods', () => {
    const inspection = inspect({
      'demo/app.ts': `class Motor {} class Lift { constructor(motor: Motor) {} }
        @Configuration class App {
          @Bean east(): Lift { return this.build(); }
          @Bean west(motor: Motor): Lift { return new Lift(motor); }
          @Bean motor(): Motor { throw new Error(); }
          private build(): Lift { return new Lift(this.motor()); }
        }
        @Service class Hall { @Resource east!: Lift; constructor(@Qualifier('west') lift: Lift) {} @EventListener hear(event: ContextRefreshedEvent) {} }`,
    });
    expect(inspection.problems).toEqual([]);
    expect(dependenciesIn(inspection)).toEqual({
      app: [],
      hall: ['east', 'west'],
      east: ['motor'],
      west: ['motor'],
      motor: [],
    });
  });

  it('show where a lazy injection point leads, and forgive one that leads nowhere', () => {
    const inspection = inspect({
      'demo/app.ts': `class Ghost {} @Component class Attic {}
        @Component class House { @Autowired @Lazy attic!: Attic; @Autowired @Lazy ghost!: Ghost; }`,
    });
    expect(inspection.problems).toEqual([]);
    expect(dependenciesIn(inspection).house).toEqual(['attic']);
  });

  it('take a placeholder as unknown when a @Bean method configures where its values come from', () => {
    const { problems } = inspect({
      'demo/app.ts': `@Configuration class App {
          @Bean static values(): PropertySourcesPlaceholderConfigurer { return new PropertySourcesPlaceholderConfigurer(); }
        }
        @Component class Server { @Value('\${port}') port!: int; }`,
    });
    expect(problems.filter(({ severity }) => severity !== 'info')).toEqual([]);
  });

  it('keep beans whose conditions are unknown, say so, and see no ambiguity among them', () => {
    const inspection = inspect({
      'demo/app.ts': `class OnMac implements Condition { matches() { return false; } }
        interface Shell {}
        @Component @Conditional(OnMac) class Zsh implements Shell {}
        @Component @Conditional(OnMac) class Bash implements Shell {}
        @Component @Profile('never') class Fish implements Shell {}
        @Component class Terminal { @Autowired shell!: Shell; }`,
    });
    expect(inspection.beans.map(({ name }) => name)).toEqual(['zsh', 'bash', 'terminal']);
    expect(inspection.problems.map(({ severity, code }) => `${severity} ${code}`)).toEqual([
      'info assumed',
      'info assumed',
    ]);
  });

  it('do not miss a bean that a selector may import', () => {
    const classes = `class Chooser implements ImportSelector { selectImports() { return ['demo.Engine']; } }
      class Engine {} @Component class Car { @Autowired engine!: Engine; }`;
    const codesOf = (more: string) => inspect({ 'demo/app.ts': classes + more }).problems.map(({ code }) => code);
    expect(codesOf('@Configuration @Import(Chooser) class App {}')).toEqual(['assumed']);
    expect(codesOf('')).toEqual(['missing-bean']);
  });

  it('have each of their faults reported', () => {
    const { problems } = inspect({
      'demo/app.ts': `class A {} class B {}
        @Component class Car { @Autowired a!: A; @Autowired b!: B; }
        @Configuration class App { @Bean private hidden(): string { return ''; } }`,
    });
    expect(problems.map(({ code }) => code).sort()).toEqual(['invalid-configuration', 'missing-bean', 'missing-bean']);
  });
});
