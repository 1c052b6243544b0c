import { Autowired, Bean, Component, Configuration } from 'beanscope';
import { Radio } from './beans';

@Component
export class Pilot {
  @Autowired tower!: Tower;
}

@Component
export class Tower {
  @Autowired pilot!: Pilot;
}

@Configuration
export class Config {
  @Bean
  radio(): Radio {
    return new Radio();
  }
}
