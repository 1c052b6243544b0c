import { Bean, SpringApplication, SpringBootApplication } from 'beanscope';
import { Chime, Doorbell } from '../starter/doorbell';

@SpringBootApplication
export class App {
  @Bean
  birdsong(): Chime {
    return new Chime('Tweet tweet');
  }
}

export function main(): void {
  SpringApplication.run(App)
    .getBeanProvider(Doorbell)
    .ifAvailable((doorbell) => doorbell.ring());
  console.log('Knock knock');
}
