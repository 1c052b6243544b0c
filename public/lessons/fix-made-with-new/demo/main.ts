import { SpringApplication, SpringBootApplication } from 'beanscope';
import { Reception } from './beans';

@SpringBootApplication
export class Main {}

export function main(): void {
  const reception =
    SpringApplication.run(Main).getBean(Reception);
  console.log(reception.welcome());
}
