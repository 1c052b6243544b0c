import { Exception, InMemoryStore, Throws, Transactional } from 'beanscope';
import type { int } from 'beanscope';

// A checked exception.
export class JarStuck extends Exception {}

export class Savings {
  constructor(
    private jars: InMemoryStore<string, int>,
  ) {
    jars.put('rent', 100);
    jars.put('holiday', 0);
  }

  @Transactional
  @Throws(JarStuck)
  move(coins: int): void {
    this.jars.put(
      'rent',
      this.jars.get('rent') - coins,
    );
    throw new JarStuck('The holiday jar will not open');
  }

  total(): int {
    return (
      this.jars.get('rent') + this.jars.get('holiday')
    );
  }
}
