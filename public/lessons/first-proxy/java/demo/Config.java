package demo;

import org.springframework.aop.framework.ProxyFactoryBean;
import org.springframework.context.annotation.*;

@Configuration
class Config {
  @Bean
  Tenor tenor() {
    return new Tenor();
  }

  @Bean
  Applause applause() {
    return new Applause();
  }

  @Bean
  ProxyFactoryBean star() {
    var factory = new ProxyFactoryBean();
    factory.setTarget(tenor());
    factory.setInterceptorNames("applause");
    return factory;
  }
}
