import { Bean, Configuration, PropertySource, Value } from 'beanscope';
import type { int } from 'beanscope';
import { Radio } from './beans';

@Configuration
@PropertySource([
  'factory.properties',
  'kitchen.properties',
])
export class Config {
  @Bean
  radio(
    @Value('${station:Static}') station: string,
    @Value('3') volume: int,
  ): Radio {
    return new Radio(station, volume);
  }
}
