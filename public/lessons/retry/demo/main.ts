import { EnableResilientMethods, SpringApplication, SpringBootApplication } from 'beanscope';
import { Phone } from './beans';

@SpringBootApplication
@EnableResilientMethods
export class Main {}

export function main(): void {
  const phone =
    SpringApplication.run(Main).getBean(Phone);
  for (const name of ['dentist', 'nobody']) {
    try {
      console.log(phone.dial(name));
    } catch {
      console.log(`Gave up on ${name}`);
    }
  }
}
