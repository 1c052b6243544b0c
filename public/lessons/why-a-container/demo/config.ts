import { Bean, Configuration } from 'beanscope';
import { Mains, Battery, Lamp, Foghorn } from './beans';

@Configuration
export class Config {
  @Bean
  lamp(): Lamp {
    return new Lamp(this.mains());
  }

  @Bean
  foghorn(): Foghorn {
    return new Foghorn(this.mains());
  }

  @Bean
  mains(): Mains {
    return new Mains();
  }
}
