import { SpringApplication, SpringBootApplication } from 'beanscope';
import { Vault } from './beans';

@SpringBootApplication
export class Main {}

export function main(): void {
  SpringApplication.run(Main)
    .getBean(Vault)
    .open();
}
