// Workspaces and locators for the tests of the graph and the inspector.
import type { Locator, Page } from '@playwright/test';
import { beansXml, pane } from './index.ts';

export function graph(page: Page): Locator {
  return pane(page, 'Graph');
}

export function bean(page: Page, name: string): Locator {
  return graph(page).locator(`[data-bean="${name}"]`);
}

export function arrow(page: Page, from: string, to: string): Locator {
  return graph(page).locator(`[aria-label^="${from} to ${to}:"] > [data-edge]`);
}

export async function viewMenu(page: Page, item: string | RegExp): Promise<void> {
  await graph(page).getByRole('button', { name: 'View' }).click();
  await page.getByRole('menuitemcheckbox', { name: item }).click();
}

export function part(id: string, body: string = '', attributes: string = ''): string {
  return `<bean id="${id}" class="shop.Part" ${attributes}>${body}</bean>`;
}

export function ref(property: string, target: string): string {
  return `<property name="${property}" ref="${target}"/>`;
}

/** A workspace with one class, and each of these definitions on a line of its own. */
export function parts(...definitions: string[]): Record<string, string> {
  return {
    'beans.xml': beansXml(definitions.join('\n')),
    'shop/part.ts': `export class Part { left?: Part; right?: Part; name = ''; open(): void {} shut(): void {} }`,
  };
}

export const FAILED = parts(
  part('clock'),
  part('shop', ref('left', 'clock') + ref('right', 'orders')),
  part('orders', ref('left', 'repository')),
  part('repository', ref('left', 'dataSorce')),
  part('dataSource'),
);

export const CYCLE = parts(part('orders', ref('left', 'billing')), part('billing', ref('left', 'orders')));

export const THREE_ASPECTS = {
  'beans.xml': beansXml(`<aop:aspectj-autoproxy/>
<bean id="shop" class="shop.Shop" p:seller-ref="seller"/>
<bean id="seller" class="shop.Seller" p:stock-ref="stock"/>
<bean id="stock" class="shop.Stock"/>
<bean id="security" class="shop.Security"/>
<bean id="timing" class="shop.Timing"/>
<bean id="audit" class="shop.Audit"/>`),
  'shop/shop.ts': `import { AfterReturning, Around, Aspect, Before, Order, type ProceedingJoinPoint } from 'beanscope';
export class Stock { take(): void {} }
export class Seller { stock!: Stock; sell(item: string): string { this.stock.take(); return item; } price(): number { return 3; } }
export class Shop { seller!: Seller; buy(): string { return this.seller.sell('tea'); } }
@Aspect @Order(1) export class Security { @Before('execution(* sell(..))') check(): void {} }
@Aspect @Order(2) export class Timing { @Around('execution(* sell(..))') time(call: ProceedingJoinPoint): unknown { return call.proceed(); } }
@Aspect @Order(3) export class Audit { @AfterReturning('execution(* sell(..))') record(): void {} }`,
};
