import { Bean, Configuration, EnableTransactionManagement, InMemoryStore, InMemoryTransactionManager } from 'beanscope';
import { Logbook, Launchpad } from './beans';

@Configuration
@EnableTransactionManagement
export class Config {
  @Bean
  transactionManager(): InMemoryTransactionManager {
    return new InMemoryTransactionManager();
  }

  @Bean
  logbook(): Logbook {
    return new Logbook(new InMemoryStore());
  }

  @Bean
  launchpad(logbook: Logbook): Launchpad {
    return new Launchpad(logbook);
  }
}
