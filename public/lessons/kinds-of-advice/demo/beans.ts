import { IllegalArgumentException } from 'beanscope';
import type { int } from 'beanscope';

export class Vault {
  open(code: int): string {
    if (code !== 1234) {
      throw new IllegalArgumentException('Wrong code');
    }
    return 'gold';
  }
}
