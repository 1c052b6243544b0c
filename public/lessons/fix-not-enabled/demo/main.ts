import { EnableCaching, SpringApplication, SpringBootApplication } from 'beanscope';
import { Forecaster } from './beans';

@SpringBootApplication
export class App {}

export function main(): void {
  const context = SpringApplication.run(App);
  const weather = context.getBean(Forecaster);
  console.log(weather.forecast('Bergen'));
  console.log(weather.forecast('Bergen'));
}
