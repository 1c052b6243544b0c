import { SpringApplication, SpringBootApplication } from 'beanscope';

@SpringBootApplication
export class Main {}

export function main(): void {
  SpringApplication.run(Main);
}
