import { Bean, Configuration } from 'beanscope';
import { type Voice, Parrot, Mouse, Amplifier } from './beans';

@Configuration
export class Config {
  @Bean
  parrot(): Voice {
    return new Parrot();
  }

  @Bean
  mouse(): Voice {
    return new Mouse();
  }

  @Bean
  static amplifier(): Amplifier {
    return new Amplifier();
  }
}
