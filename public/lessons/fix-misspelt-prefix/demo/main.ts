import { SpringApplication, SpringBootApplication } from 'beanscope';
import { Thermostat } from './beans';

@SpringBootApplication
export class Main {}

export function main(): void {
  SpringApplication.run(Main)
    .getBean(Thermostat)
    .show();
}
