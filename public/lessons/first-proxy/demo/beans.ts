import type { MethodInterceptor, MethodInvocation } from 'beanscope';

export interface Singer {
  sing(): string;
}

export class Tenor implements Singer {
  sing(): string {
    return 'la la la';
  }
}

export class Applause implements MethodInterceptor {
  invoke(invocation: MethodInvocation): unknown {
    console.log('Hush');
    const result = invocation.proceed();
    console.log('Bravo!');
    return result;
  }
}
