import { PostConstruct, PreDestroy } from 'beanscope';
import type { BeanNameAware, DisposableBean, InitializingBean } from 'beanscope';

export class Kiln
  implements BeanNameAware, InitializingBean
{
  light(): void {
    console.log('The init method');
  }

  afterPropertiesSet(): void {
    console.log('InitializingBean');
  }

  @PostConstruct
  load(): void {
    console.log('@PostConstruct');
  }

  setBeanName(name: string): void {
    console.log(`I am the ${name}`);
  }

  cool(): void {
    console.log('Cooling');
  }

  destroy(): void {
    console.log('Unloading');
  }

  lock(): void {
    console.log('Locking');
  }
}
