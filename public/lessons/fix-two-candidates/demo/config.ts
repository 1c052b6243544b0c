import { Bean, Configuration, Primary } from 'beanscope';
import { type Courier, Bicycle, Lorry, Florist } from './beans';

@Configuration
export class Config {
  @Bean
  florist(courier: Courier): Florist {
    return new Florist(courier);
  }

  @Bean
  bicycle(): Courier {
    return new Bicycle();
  }

  @Bean
  lorry(): Courier {
    return new Lorry();
  }
}
