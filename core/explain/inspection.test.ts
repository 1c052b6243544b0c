import { describe, expect, it } from 'vitest';
import { workspaceOf } from '../testing.ts';
import { inspect } from './inspect.ts';

const SPRING = 'http://www.springframework.org/schema';
const namespaces = ['aop', 'tx', 'context'].map((name) => `xmlns:${name}="${SPRING}/${name}"`).join(' ');
const schemas = ['beans', 'aop', 'tx', 'context'].map(
  (name) => `${SPRING}/${name} ${SPRING}/${name}/spring-${name}.xsd`,
);
const validated = `xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="${schemas.join(' ')}"`;
const xml = (body: string) => `<beans xmlns="${SPRING}/beans" ${namespaces} ${validated}>${body}</beans>`;
const inspected = (body: string, others = {}) =>
  inspect(workspaceOf({ 'beans.xml': xml(body), ...others }, { entries: ['beans.xml'] }));

describe('inspect', () => {
  it('lists a bean behind a scoped proxy once, as it was written', () => {
    const { beans } = inspected(`<bean id="cart" name="basket" class="x.Cart" scope="session"><aop:scoped-proxy/>
      <property name="till" ref="till"/></bean><bean id="till" class="x.Till"><property name="cart" ref="cart"/></bean>`);
    expect(beans).toMatchObject([
      { name: 'cart', className: 'x.Cart', scope: 'session', aliases: ['basket'], dependencies: ['till'] },
      { name: 'till', dependencies: ['cart'] },
    ]);
  });

  it('leaves out the beans of a context that is itself a bean', () => {
    const child = `<bean id="child" class="org.springframework.context.support.ClassPathXmlApplicationContext">
      <constructor-arg value="child.xml"/></bean>`;
    expect(
      inspected(child, { 'child.xml': xml('<bean id="inside" class="x.A"/>') }).beans.map(({ name }) => name),
    ).toEqual(['child']);
  });

  it('gives a class in a Maven layout the package below its source folder', () => {
    const till = { 'src/main/resources/shop/till.ts': 'export class Till {}' };
    const { problems } = inspected('<bean class="shop.Till"><property name="sum" value="1"/></bean>', till);
    expect(problems).toMatchObject([{ code: 'unknown-property' }]);
  });

  it('keeps the placeholder in an alias', () => {
    const { beans } = inspected(
      '<context:property-placeholder/><bean id="a" class="x.A"/><alias name="a" alias="${other:b}"/>',
    );
    expect(beans[0].aliases).toEqual(['${other:b}']);
  });

  it("sees no cycle in the container's own search for advisors", () => {
    const { problems } = inspected(`<tx:annotation-driven/><bean id="check" class="x.Check"/>
      <aop:config><aop:advisor advice-ref="check" pointcut="execution(* *(..))"/></aop:config>`);
    expect(problems).toEqual([]);
  });

  it('takes the request in an expression as unknown', () => {
    expect(
      inspected('<bean class="x.A" scope="request"><property name="path" value="#{request.contextPath}"/></bean>')
        .problems,
    ).toEqual([]);
  });

  it("only warns of a property that one of Spring's classes may have, unless it looks like a slip", () => {
    const source = (property: string) => `<bean class="org.springframework.context.support.ResourceBundleMessageSource">
      <property name="${property}" value="x"/></bean>`;
    expect(inspected(source('somethingNewer')).problems).toMatchObject([
      { severity: 'warning', code: 'unknown-property' },
    ]);
    expect(inspected(source('basenam')).problems).toMatchObject([{ severity: 'error', code: 'unknown-property' }]);
  });
});
