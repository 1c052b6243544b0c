import { EnableScheduling, SpringApplication, SpringBootApplication, Thread } from 'beanscope';

@SpringBootApplication
@EnableScheduling
export class App {}

export function main(): void {
  const context = SpringApplication.run(App);
  Thread.sleep(11_000);
  context.close();
}
