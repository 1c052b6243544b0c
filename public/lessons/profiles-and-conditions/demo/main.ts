import { SpringApplication, SpringBootApplication } from 'beanscope';
import { Stage } from './beans';

@SpringBootApplication
export class App {}

export function main(): void {
  SpringApplication.run(App)
    .getBean(Stage)
    .switchOn();
}
