import { Bean, Configuration } from 'beanscope';
import { Key, KeyCutter, Tenant } from './beans';

@Configuration
export class Config {
  @Bean
  key(): KeyCutter {
    return new KeyCutter();
  }

  @Bean
  upstairs(key: Key): Tenant {
    return new Tenant(key);
  }

  @Bean
  downstairs(key: Key): Tenant {
    return new Tenant(key);
  }
}
