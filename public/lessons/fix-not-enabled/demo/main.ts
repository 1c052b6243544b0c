import { EnableCaching, SpringApplication, SpringBootApplication } from 'beanscope';
import { Forecaster } from './beans';

@SpringBootApplication
export class Main {}

export function main(): void {
  const weather =
    SpringApplication.run(Main).getBean(Forecaster);
  console.log(weather.forecast('Bergen'));
  console.log(weather.forecast('Bergen'));
}
