import { AnnotationConfigApplicationContext, ComponentScan, Configuration } from 'beanscope';

@Configuration
@ComponentScan
export class Config {}

export function main(): void {
  new AnnotationConfigApplicationContext(Config);
}
