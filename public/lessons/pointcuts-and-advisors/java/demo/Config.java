package demo;

import org.springframework.aop.Advisor;
import org.springframework.aop.framework.autoproxy.DefaultAdvisorAutoProxyCreator;
import org.springframework.aop.support.RegexpMethodPointcutAdvisor;
import org.springframework.context.annotation.*;

@Configuration
class Config {
  @Bean
  Fridge fridge() {
    return new Fridge();
  }

  @Bean
  Conscience conscience() {
    return new Conscience();
  }

  @Bean
  Advisor advisor(Conscience conscience) {
    return new RegexpMethodPointcutAdvisor(
      ".*take.*", conscience);
  }

  @Bean
  static DefaultAdvisorAutoProxyCreator proxies() {
    return new DefaultAdvisorAutoProxyCreator();
  }
}
