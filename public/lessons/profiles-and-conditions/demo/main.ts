import { SpringApplication, SpringBootApplication } from 'beanscope';
import { Stage } from './beans';

@SpringBootApplication
export class Main {}

export function main(): void {
  SpringApplication.run(Main)
    .getBean(Stage)
    .switchOn();
}
