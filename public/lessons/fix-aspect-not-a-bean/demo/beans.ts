import { Aspect, Before, Component } from 'beanscope';

@Aspect
export class Guard {
  @Before('execution(* demo.Vault.open(..))')
  check(): void {
    console.log('Your pass, please');
  }
}

@Component
export class Vault {
  open(): void {
    console.log('The vault is open');
  }
}
