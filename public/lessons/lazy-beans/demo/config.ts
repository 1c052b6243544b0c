import { Bean, Configuration, Lazy } from 'beanscope';
import { Telescope, Observatory } from './beans';

@Configuration
export class Config {
  @Bean
  @Lazy
  telescope(): Telescope {
    return new Telescope();
  }

  @Bean
  observatory(telescope: Telescope): Observatory {
    return new Observatory(telescope);
  }
}
