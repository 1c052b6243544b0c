import { Bean, Configuration, Primary } from 'beanscope';
import type { ObjectProvider } from 'beanscope';
import { Vehicle, Inspector } from './beans';

@Configuration
export class Config {
  @Bean
  @Primary
  static van(): Vehicle {
    return new Vehicle();
  }

  @Bean
  static bus(): Vehicle {
    return new Vehicle();
  }

  @Bean
  static inspector(van: Vehicle): Inspector {
    return new Inspector(van);
  }
}
