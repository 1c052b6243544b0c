// An application that is only read starts as one that runs does. Its libraries and its deployment are unseen, though.
import type { DefaultListableBeanFactory } from '../beans/index.ts';
import type { Class } from '../lang/index.ts';

export const BOOT = 'org.springframework.boot';

/** The first source of the application that each factory belongs to. */
export const applications = new WeakMap<DefaultListableBeanFactory, Class>();

export function isOnlyRead(factory: DefaultListableBeanFactory, asker?: Class): boolean {
  return (applications.get(factory)?.isHollow() ?? false) || (asker?.isHollow() ?? false);
}

/** The placeholder or the `@token@` in a value that only the deployment or the build can fill in. */
export function unfilledPartOf(value: string): string | undefined {
  return /\$\{[^}]*\}|(?<![\w.])@[\w.-]+@/.exec(value)?.[0];
}
