import { Bean, SpringApplication, SpringBootApplication } from 'beanscope';
import { Chime, Doorbell } from '../starter/doorbell';

@SpringBootApplication
export class Main {
  @Bean
  birdsong(): Chime {
    return new Chime('Tweet tweet');
  }
}

export function main(): void {
  SpringApplication.run(Main)
    .getBeanProvider(Doorbell)
    .ifAvailable((doorbell) => doorbell.ring());
  console.log('Knock knock');
}
