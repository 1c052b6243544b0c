import { EnableCaching, SpringApplication, SpringBootApplication } from 'beanscope';
import { Atlas } from './beans';

@SpringBootApplication
@EnableCaching
export class App {}

export function main(): void {
  const context = SpringApplication.run(App);
  const atlas = context.getBean(Atlas);
  console.log(atlas.capital('Peru'));
  console.log(atlas.capital('Peru'));
  console.log(atlas.currency('Peru'));
}
