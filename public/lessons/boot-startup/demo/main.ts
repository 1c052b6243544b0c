import { SpringApplication, SpringBootApplication } from 'beanscope';

@SpringBootApplication
export class App {}

export function main(): void {
  SpringApplication.run(App);
  console.log('Back in main');
}
