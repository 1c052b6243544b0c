import { Bean, Configuration, Lazy } from 'beanscope';
import { Hen, Egg } from './beans';

@Configuration
export class Config {
  @Bean
  egg(hen: Hen): Egg {
    return new Egg(hen);
  }

  @Bean
  hen(egg: Egg): Hen {
    return new Hen(egg);
  }
}
