import { Bean, Configuration, Scope } from 'beanscope';
import { Shed, Ladder } from './beans';

@Configuration
export class Config {
  @Bean({ destroyMethod: 'lock' })
  shed(): Shed {
    return new Shed();
  }

  @Bean({ destroyMethod: 'putAway' })
  @Scope('prototype')
  ladder(): Ladder {
    return new Ladder();
  }
}
