import type { ProceedingJoinPoint } from 'beanscope';

export class Guard {
  checkBadge(): void {}

  signBook(): void {}

  raiseAlarm(): void {}

  lockUp(): void {}
}
