import { PropertySource, SpringApplication, SpringBootApplication } from 'beanscope';

@SpringBootApplication
@PropertySource('classpath:sauna.properties')
export class App {}

export function main(): void {
  SpringApplication.run(App);
}
