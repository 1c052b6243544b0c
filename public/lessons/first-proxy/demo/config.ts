import { Bean, Configuration, ProxyFactoryBean } from 'beanscope';
import { Tenor, Applause } from './beans';

@Configuration
export class Config {
  @Bean
  tenor(): Tenor {
    return new Tenor();
  }

  @Bean
  applause(): Applause {
    return new Applause();
  }

  @Bean
  star(): ProxyFactoryBean {
    const factory = new ProxyFactoryBean();
    factory.setTarget(this.tenor());
    factory.setInterceptorNames('applause');
    return factory;
  }
}
