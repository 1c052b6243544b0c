import { Bean, EnableTransactionManagement, InMemoryStore, InMemoryTransactionManager, SpringApplication, SpringBootApplication } from 'beanscope';
import { Shop } from './beans';

@SpringBootApplication
@EnableTransactionManagement
export class App {
  @Bean
  transactionManager(): InMemoryTransactionManager {
    return new InMemoryTransactionManager();
  }

  @Bean
  store(): InMemoryStore {
    return new InMemoryStore();
  }
}

export function main(): void {
  const context = SpringApplication.run(App);
  const shop = context.getBean(Shop);
  try {
    shop.order('teapot');
  } catch {
    console.log('Unexpected rollback');
  }
  console.log(`Saved: ${shop.saved()}`);
}
