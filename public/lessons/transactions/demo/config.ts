import { Bean, Configuration, EnableTransactionManagement, InMemoryStore, InMemoryTransactionManager } from 'beanscope';
import type { int } from 'beanscope';
import { Savings } from './beans';

@Configuration
@EnableTransactionManagement
export class Config {
  @Bean
  transactionManager(): InMemoryTransactionManager {
    return new InMemoryTransactionManager();
  }

  @Bean
  jars(): InMemoryStore<string, int> {
    return new InMemoryStore();
  }

  @Bean
  savings(): Savings {
    return new Savings(this.jars());
  }
}
