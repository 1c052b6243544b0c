import { ConfigurationPropertiesScan, SpringApplication, SpringBootApplication } from 'beanscope';
import { Timetable } from './beans';

@SpringBootApplication
@ConfigurationPropertiesScan
export class Main {}

export function main(): void {
  const timetable =
    SpringApplication.run(Main).getBean(Timetable);
  console.log(timetable.route());
  console.log(`${timetable.minutes()} minutes`);
}
