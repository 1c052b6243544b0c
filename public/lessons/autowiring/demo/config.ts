import { Bean, Configuration, Primary, Qualifier } from 'beanscope';
import { type Oven, GasOven, WoodOven, Bakery, Pizzeria } from './beans';

@Configuration
export class Config {
  @Bean
  @Primary
  gasOven(): Oven {
    return new GasOven();
  }

  @Bean
  woodOven(): Oven {
    return new WoodOven();
  }

  @Bean
  bakery(oven: Oven): Bakery {
    return new Bakery(oven);
  }

  @Bean
  pizzeria(woodOven: Oven): Pizzeria {
    return new Pizzeria(woodOven);
  }
}
