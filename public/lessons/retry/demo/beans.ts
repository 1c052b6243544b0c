import { IllegalArgumentException, Retryable, RuntimeException, Service } from 'beanscope';

export class LineBusy extends RuntimeException {}

@Service
export class Phone {
  private busySignals = 3;

  @Retryable({ maxRetries: 2, delay: 100 })
  dial(name: string): string {
    console.log(`Dialling ${name}`);
    if (name !== 'dentist') {
      throw new IllegalArgumentException(name);
    }
    if (this.busySignals-- > 0) throw new LineBusy();
    return 'Hello';
  }
}
