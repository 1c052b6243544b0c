import { Bean, Configuration, EnableAspectJAutoProxy } from 'beanscope';
import { type Printer, InkPrinter, Studio, Meter } from './beans';

@Configuration
@EnableAspectJAutoProxy
export class Config {
  @Bean
  meter(): Meter {
    return new Meter();
  }

  @Bean
  printer(): InkPrinter {
    return new InkPrinter();
  }

  @Bean
  studio(printer: InkPrinter): Studio {
    return new Studio(printer);
  }
}
