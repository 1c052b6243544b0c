import { Component } from 'beanscope';

@Component
export class HerbBed {
  pick(): string {
    return 'basil';
  }
}
