import { AnnotationConfigApplicationContext } from 'beanscope';
import { Cup } from './cup';

export function main(): void {
  const context = new AnnotationConfigApplicationContext('demo');
  const first = context.getBean(Cup);
  const second = context.getBean(Cup);
  console.log(`The same cup: ${first === second}`);
}
