import { Bean, Configuration, EnableAspectJAutoProxy } from 'beanscope';
import { Modem, Operator } from './beans';

@Configuration
@EnableAspectJAutoProxy
export class Config {
  @Bean
  modem(): Modem {
    return new Modem();
  }

  @Bean
  operator(): Operator {
    return new Operator();
  }
}
