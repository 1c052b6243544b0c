import { After, AfterReturning, AfterThrowing, Around, Aspect, Bean, Before, Configuration, EnableAspectJAutoProxy } from 'beanscope';
import type { ProceedingJoinPoint } from 'beanscope';
import { Vault } from './beans';

@Aspect
export class Guard {
  @Before('execution(* open(..))')
  checkBadge(): void {}

  @AfterReturning('execution(* open(..))')
  signBook(): void {}

  @AfterThrowing('execution(* open(..))')
  raiseAlarm(): void {}

  @After('execution(* open(..))')
  lockUp(): void {}
}

@Configuration
@EnableAspectJAutoProxy
export class Config {
  @Bean
  vault(): Vault {
    return new Vault();
  }

  @Bean
  guard(): Guard {
    return new Guard();
  }
}
