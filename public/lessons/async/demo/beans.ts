import { Async, Service, Thread } from 'beanscope';

@Service
export class Laundry {
  @Async
  async wash(load: string): Promise<string> {
    const thread = Thread.currentThread().getName();
    return `${load} washed on ${thread}`;
  }
}
