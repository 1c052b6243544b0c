import { ConfigurationPropertiesScan, SpringApplication, SpringBootApplication } from 'beanscope';
import { Timetable } from './beans';

@SpringBootApplication
@ConfigurationPropertiesScan
export class App {}

export function main(): void {
  const context = SpringApplication.run(App);
  const timetable = context.getBean(Timetable);
  console.log(timetable.route());
  console.log(`${timetable.minutes()} minutes`);
}
