import { Bean, Configuration } from 'beanscope';
import { Doorbell, Dog, PorchLight } from './beans';

@Configuration
export class Config {
  @Bean
  doorbell(): Doorbell {
    return new Doorbell();
  }

  @Bean
  dog(): Dog {
    return new Dog();
  }

  @Bean
  porchLight(): PorchLight {
    return new PorchLight();
  }
}
