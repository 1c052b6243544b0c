import { Scope } from 'beanscope';
import type { ObjectFactory, Runnable } from 'beanscope';

export class Round implements Scope {
  private beans = new Map<string, unknown>();
  private endings = new Map<string, Runnable>();

  get(
    name: string,
    factory: ObjectFactory<unknown>,
  ): unknown {
    if (!this.beans.has(name)) {
      this.beans.set(name, factory.getObject());
    }
    return this.beans.get(name);
  }

  registerDestructionCallback(
    name: string,
    ending: Runnable,
  ): void {
    this.endings.set(name, ending);
  }

  remove(name: string): unknown {
    const bean = this.beans.get(name) ?? null;
    this.beans.delete(name);
    this.endings.delete(name);
    return bean;
  }

  end(): void {
    this.endings.forEach((ending) => ending.run());
    this.endings.clear();
    this.beans.clear();
  }

  resolveContextualObject(): unknown {
    return null;
  }

  getConversationId(): string {
    return 'round';
  }
}
