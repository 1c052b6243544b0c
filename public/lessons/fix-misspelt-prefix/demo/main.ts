import { SpringApplication, SpringBootApplication } from 'beanscope';
import { Thermostat } from './beans';

@SpringBootApplication
export class App {}

export function main(): void {
  SpringApplication.run(App)
    .getBean(Thermostat)
    .show();
}
