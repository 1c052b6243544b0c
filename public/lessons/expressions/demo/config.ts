import { Bean, Configuration, Value } from 'beanscope';
import type { double, int } from 'beanscope';
import { Party, Shopping } from './beans';

@Configuration
export class Config {
  @Bean
  shopping(
    @Value('#{party.guests / 2}') pizzas: double,
    @Value('10') balloons: int,
  ): Shopping {
    return new Shopping(pizzas, balloons);
  }

  @Bean
  party(): Party {
    return new Party();
  }
}
