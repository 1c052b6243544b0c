import { Bean, Configuration, DefaultAdvisorAutoProxyCreator, RegexpMethodPointcutAdvisor } from 'beanscope';
import type { Advisor } from 'beanscope';
import { Fridge, Conscience } from './beans';

@Configuration
export class Config {
  @Bean
  fridge(): Fridge {
    return new Fridge();
  }

  @Bean
  conscience(): Conscience {
    return new Conscience();
  }

  @Bean
  advisor(conscience: Conscience): Advisor {
    return new RegexpMethodPointcutAdvisor(
      '.*take.*',
      conscience,
    );
  }

  @Bean
  static proxies(): DefaultAdvisorAutoProxyCreator {
    return new DefaultAdvisorAutoProxyCreator();
  }
}
