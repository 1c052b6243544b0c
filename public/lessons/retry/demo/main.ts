import { EnableResilientMethods, SpringApplication, SpringBootApplication } from 'beanscope';
import { Phone } from './beans';

@SpringBootApplication
@EnableResilientMethods
export class App {}

export function main(): void {
  const context = SpringApplication.run(App);
  const phone = context.getBean(Phone);
  for (const name of ['dentist', 'nobody']) {
    try {
      console.log(phone.dial(name));
    } catch {
      console.log(`Gave up on ${name}`);
    }
  }
}
