import { Bean, Configuration } from 'beanscope';
import { Machine, Organ } from './beans';

@Configuration
export class Config {
  @Bean
  carousel(): Machine {
    return new Machine(2);
  }

  @Bean
  generator(): Machine {
    return new Machine(1);
  }

  @Bean
  organ(): Organ {
    return new Organ(3);
  }
}
