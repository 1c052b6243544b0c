import { PropertySource, SpringApplication, SpringBootApplication } from 'beanscope';

@SpringBootApplication
@PropertySource('classpath:sauna.properties')
export class Main {}

export function main(): void {
  SpringApplication.run(Main);
}
