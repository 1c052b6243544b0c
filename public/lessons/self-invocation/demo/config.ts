import { Bean, Configuration, EnableAspectJAutoProxy, EnableLoadTimeWeaving } from 'beanscope';
import { Jukebox, CoinSlot } from './beans';

@Configuration
@EnableAspectJAutoProxy
export class Config {
  @Bean
  coinSlot(): CoinSlot {
    return new CoinSlot();
  }

  @Bean
  jukebox(): Jukebox {
    return new Jukebox();
  }
}
