import { IllegalStateException } from '../../lang/index.ts';

export class Aliases {
  readonly #targets = new Map<string, string>();
  readonly #aliases = new Map<string, Set<string>>();

  register(name: string, alias: string, mayOverride: boolean): void {
    const previous = this.#targets.get(alias);
    if (previous === name) return;
    if (alias === name) return this.remove(alias);
    if (previous !== undefined && !mayOverride) {
      throw new IllegalStateException(
        `'${alias}' cannot be an alias of '${name}': it is an alias of '${previous}' already.`,
      );
    }
    if (this.#leadsTo(name, alias)) {
      throw new IllegalStateException(`'${alias}' cannot be an alias of '${name}': '${name}' leads back to it.`);
    }
    this.remove(alias);
    this.#targets.set(alias, name);
    this.#aliases.set(name, (this.#aliases.get(name) ?? new Set<string>()).add(alias));
  }

  remove(alias: string): void {
    const target = this.#targets.get(alias);
    if (target !== undefined) this.#aliases.get(target)?.delete(alias);
    this.#targets.delete(alias);
  }

  has(name: string): boolean {
    return this.#targets.size > 0 && this.#targets.has(name);
  }

  entries(): [alias: string, name: string][] {
    return [...this.#targets];
  }

  canonical(name: string): string {
    if (this.#targets.size === 0) return name;
    let canonical = name;
    for (let next = this.#targets.get(name); next !== undefined; next = this.#targets.get(next)) canonical = next;
    return canonical;
  }

  /** Its aliases, and theirs. */
  of(name: string): string[] {
    const all = new Set(this.#aliases.get(name));
    for (const alias of all) for (const further of this.#aliases.get(alias) ?? []) all.add(further);
    return [...all];
  }

  #leadsTo(from: string, to: string): boolean {
    for (let name: string | undefined = from; name !== undefined; name = this.#targets.get(name)) {
      if (name === to) return true;
    }
    return false;
  }
}
