import { Bean, Configuration } from 'beanscope';
import { Kiln } from './beans';

@Configuration
export class Config {
  @Bean({ initMethod: 'light' })
  kiln(): Kiln {
    return new Kiln();
  }
}
