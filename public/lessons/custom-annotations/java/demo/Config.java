package demo;

import org.springframework.beans.factory.annotation.InitDestroyAnnotationBeanPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.annotation.*;

@Configuration
class Config {
  @Bean
  Theatre theatre() {
    return new Theatre();
  }

  @Bean
  static BeanPostProcessor stagehand() {
    var hand =
      new InitDestroyAnnotationBeanPostProcessor();
    hand.setInitAnnotationType(CurtainUp.class);
    return hand;
  }
}
