import { Bean, Configuration, Resource, ResourceBundleMessageSource, Value } from 'beanscope';
import type { MessageSource } from 'beanscope';
import { Signpost } from './beans';

@Configuration
export class Config {
  @Bean
  messageSource(): MessageSource {
    const source = new ResourceBundleMessageSource();
    source.setBasename('signs');
    return source;
  }

  @Bean
  signpost(
    @Value('classpath:timetable.txt')
    timetable: Resource,
  ): Signpost {
    return new Signpost(
      this.messageSource(),
      timetable,
    );
  }
}
