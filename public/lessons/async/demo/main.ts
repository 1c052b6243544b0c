import { Bean, EnableAsync, SpringApplication, SpringBootApplication, ThreadPoolTaskExecutor } from 'beanscope';
import { Laundry } from './beans';

@SpringBootApplication
@EnableAsync
export class App {}

export async function main(): Promise<void> {
  const context = SpringApplication.run(App);
  const laundry = context.getBean(Laundry);
  const shirts = laundry.wash('Shirts');
  const socks = laundry.wash('Socks');
  console.log(await shirts);
  console.log(await socks);
}
