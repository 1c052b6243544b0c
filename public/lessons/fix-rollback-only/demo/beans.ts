import { IllegalStateException, InMemoryStore, Propagation, Service, Transactional } from 'beanscope';

@Service
export class Loyalty {
  @Transactional
  award(): void {
    throw new IllegalStateException('No card');
  }
}

@Service
export class Shop {
  constructor(
    private store: InMemoryStore,
    private loyalty: Loyalty,
  ) {}

  @Transactional
  order(item: string): void {
    this.store.put('order', item);
    try {
      this.loyalty.award();
    } catch {
      console.log('No points this time');
    }
  }

  saved(): unknown {
    return this.store.get('order');
  }
}
