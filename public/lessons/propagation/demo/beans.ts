import { IllegalStateException, InMemoryStore, Propagation, Transactional } from 'beanscope';

export class Logbook {
  constructor(private store: InMemoryStore) {}

  @Transactional
  note(entry: string): void {
    this.store.put('log', entry);
  }

  read(): unknown {
    return this.store.get('log');
  }
}

export class Launchpad {
  constructor(private logbook: Logbook) {}

  @Transactional
  launch(): void {
    this.logbook.note('countdown');
    throw new IllegalStateException('Too windy');
  }
}
