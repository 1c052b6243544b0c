import { Bean, Configuration, EnableAspectJAutoProxy } from 'beanscope';
import { Archive, Cache, Doorkeeper } from './beans';

@Configuration
@EnableAspectJAutoProxy
export class Config {
  @Bean
  archive(): Archive {
    return new Archive();
  }

  @Bean
  doorkeeper(): Doorkeeper {
    return new Doorkeeper();
  }

  @Bean
  cache(): Cache {
    return new Cache();
  }
}
