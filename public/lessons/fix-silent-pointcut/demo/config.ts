import { Bean, Configuration, EnableAspectJAutoProxy } from 'beanscope';
import { Turnstile } from './gate/turnstile';
import { Counter } from './beans';

@Configuration
@EnableAspectJAutoProxy
export class Config {
  @Bean
  counter(): Counter {
    return new Counter();
  }

  @Bean
  turnstile(): Turnstile {
    return new Turnstile();
  }
}
