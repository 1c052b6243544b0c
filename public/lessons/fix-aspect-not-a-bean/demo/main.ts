import { SpringApplication, SpringBootApplication } from 'beanscope';
import { Vault } from './beans';

@SpringBootApplication
export class App {}

export function main(): void {
  SpringApplication.run(App)
    .getBean(Vault)
    .open();
}
