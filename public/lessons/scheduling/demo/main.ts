import { EnableScheduling, SpringApplication, SpringBootApplication, Thread } from 'beanscope';

@SpringBootApplication
@EnableScheduling
export class Main {}

export function main(): void {
  const context = SpringApplication.run(Main);
  Thread.sleep(11_000);
  context.close();
}
