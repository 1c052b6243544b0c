import { EnableCaching, SpringApplication, SpringBootApplication } from 'beanscope';
import { Atlas } from './beans';

@SpringBootApplication
@EnableCaching
export class Main {}

export function main(): void {
  const atlas =
    SpringApplication.run(Main).getBean(Atlas);
  console.log(atlas.capital('Peru'));
  console.log(atlas.capital('Peru'));
  console.log(atlas.currency('Peru'));
}
