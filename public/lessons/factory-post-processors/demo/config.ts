import { Bean, Configuration } from 'beanscope';
import { Stove, Tent, Packer } from './beans';

@Configuration
export class Config {
  @Bean
  tent(): Tent {
    return new Tent();
  }

  @Bean
  spareStove(): Stove {
    return new Stove();
  }

  @Bean
  spareTent(): Tent {
    return new Tent();
  }

  @Bean
  static packer(): Packer {
    return new Packer();
  }
}
