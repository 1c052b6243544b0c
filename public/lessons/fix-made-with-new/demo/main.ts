import { SpringApplication, SpringBootApplication } from 'beanscope';
import { Reception } from './beans';

@SpringBootApplication
export class App {}

export function main(): void {
  const context = SpringApplication.run(App);
  const reception = context.getBean(Reception);
  console.log(reception.welcome());
}
