import { Bean, Configuration, InitDestroyAnnotationBeanPostProcessor } from 'beanscope';
import { CurtainUp, CurtainDown, Theatre } from './beans';

@Configuration
export class Config {
  @Bean
  theatre(): Theatre {
    return new Theatre();
  }

  @Bean
  static stagehand(): InitDestroyAnnotationBeanPostProcessor {
    const hand =
      new InitDestroyAnnotationBeanPostProcessor();
    hand.setInitAnnotationType(CurtainUp);
    return hand;
  }
}
