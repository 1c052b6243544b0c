import { Component } from 'beanscope';

@Component
export class Cup {
  constructor() {
    console.log('A cup is made');
  }
}
