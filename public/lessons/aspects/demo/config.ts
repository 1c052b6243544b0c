import { Bean, Configuration, EnableAspectJAutoProxy } from 'beanscope';
import { Lift, Attendant } from './beans';

@Configuration
@EnableAspectJAutoProxy
export class Config {
  @Bean
  lift(): Lift {
    return new Lift();
  }

  @Bean
  attendant(): Attendant {
    return new Attendant();
  }
}
