import { Bean, Configuration } from 'beanscope';
import { Boiler, Room } from './beans';

@Configuration
export class Config {
  @Bean
  boiler(): Boiler {
    return new Boiler();
  }

  @Bean
  kitchen(): Room {
    return new Room(this.boiler());
  }

  @Bean
  bathroom(): Room {
    return new Room(this.boiler());
  }
}
