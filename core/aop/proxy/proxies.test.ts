import { describe, expect, it } from 'vitest';
import { filesOf, runBothWays } from '../fixtures/programs.ts';

const CLASSES = `
  const Loud = annotation('demo.Loud');
  interface Greeter { greet(): string }
  class Host implements Greeter {
    static made = 0;
    #serial = ++Host.made;
    get serial(): int { return this.#serial; }
    @Loud greet(): string { return 'hello ' + this.#serial; }
    list(...names: string[]): string { return names.join('+'); }
    toString(): string { return 'host'; }
  }
  class Shout implements MethodInterceptor {
    invoke(call: MethodInvocation): unknown { return String(call.proceed()).toUpperCase(); }
  }
  function proxyOf(advisor: any, byClass = true): any {
    const factory = new ProxyFactory(new Host());
    factory.setProxyTargetClass(byClass);
    factory.addAdvisor(advisor);
    return factory.getProxy();
  }`;

async function printed(body: string, xml?: string): Promise<string[]> {
  return (await runBothWays(filesOf(`${CLASSES} export function main(${xml ? 'context: any' : ''}) { ${body} }`, xml)))
    .lines;
}

describe('a proxy', () => {
  it('has a generated class that is named as in Java, and advises toString', async () => {
    expect(
      await printed(`for (const byClass of [false, true]) {
        const proxy = proxyOf(new DefaultPointcutAdvisor(new Shout()), byClass);
        console.log(getClass(proxy).getName(), '' + proxy, proxy.list?.('a', 'b'), proxy.serial);
      }`),
    ).toEqual(['jdk.proxy2.$Proxy0 HOST undefined undefined', 'demo.Host$$SpringCGLIB$$0 HOST A+B 2']);
  });

  it('is Advised, and refuses changes once it is frozen', async () => {
    expect(
      await printed(`const factory = new ProxyFactory(new Host());
        const proxy = factory.getProxy() as Greeter & Advised;
        proxy.addAdvice(new Shout());
        console.log(proxy.greet(), proxy.getAdvisors().length, classOf<Advised>().isInstance(proxy));
        factory.setFrozen(true);
        try { proxy.removeAdvisor(0); } catch (error: any) { console.log(error.name); }`),
    ).toEqual(['HELLO 1 1 true', 'AopConfigException']);
  });

  it('takes annotation pointcuts and composed ones', async () => {
    expect(
      await printed(`const loud = AnnotationMatchingPointcut.forMethodAnnotation(Loud);
        const listing = new NameMatchMethodPointcut().addMethodName('list');
        for (const pointcut of [loud, new ComposablePointcut(loud).union(listing), Pointcuts.intersection(loud, listing)]) {
          const proxy = proxyOf(new DefaultPointcutAdvisor(pointcut, new Shout()));
          console.log(proxy.greet(), proxy.list('a'));
        }`),
    ).toEqual(['HELLO 1 a', 'HELLO 2 A', 'hello 3 a']);
  });

  it('takes an aspect with no container, and a mixin', async () => {
    expect(
      await printed(`interface Lockable { lock(): void }
        class Lock extends DelegatingIntroductionInterceptor implements Lockable {
          locked = false;
          lock(): void { this.locked = true; }
          invoke(call: MethodInvocation): unknown { return this.locked ? 'locked' : super.invoke(call); }
        }
        @Aspect class Polite { @Around('execution(* greet())') add(p: ProceedingJoinPoint) { return p.proceed() + ', please'; } }
        const factory = new AspectJProxyFactory(new Host());
        factory.addAspect(Polite);
        factory.addAdvice(new Lock());
        const proxy = factory.getProxy() as Greeter & Lockable;
        console.log(proxy.greet());
        proxy.lock();
        console.log(proxy.greet());`),
    ).toEqual(['hello 1, please', 'locked, please']);
  });

  it.each([
    ['PrototypeTargetSource', 'scope="prototype"', '0 hello 1 hello 2'],
    ['ThreadLocalTargetSource', 'scope="prototype"', '0 hello 1 hello 1'],
    ['LazyInitTargetSource', 'lazy-init="true"', '0 hello 1 hello 1'],
  ])('gets its targets from a %s', async (type, attribute, line) => {
    const xml = `<bean id="host" class="demo.Host" ${attribute}/>
      <bean id="proxy" class="org.springframework.aop.framework.ProxyFactoryBean"><property name="targetSource">
        <bean class="org.springframework.aop.target.${type}"><property name="targetBeanName" value="host"/></bean>
      </property></bean>`;
    expect(
      await printed(
        `const proxy = context.getBean('proxy'); console.log(Host.made, proxy.greet(), proxy.greet());`,
        xml,
      ),
    ).toEqual([line]);
  });

  it('follows a swapped target', async () => {
    expect(
      await printed(`const source = new HotSwappableTargetSource(new Host());
        const proxy = ProxyFactory.getProxy(classOf<Greeter>(), source);
        source.swap(new Host());
        console.log(proxy.greet());`),
    ).toEqual(['hello 2']);
  });

  it('works with a Perl5 pointcut, and notes that Spring removed it', async () => {
    const run = await runBothWays(
      filesOf(`${CLASSES} export function main() {
        const pointcut = new Perl5RegexpMethodPointcut();
        pointcut.setPattern('.*greet');
        console.log(proxyOf(new DefaultPointcutAdvisor(pointcut, new Shout())).greet());
      }`),
    );
    expect(run.lines).toEqual(['HELLO 1']);
    expect(run.problems).toMatchObject([{ code: 'removed-feature' }]);
  });
});
