import { Component } from 'beanscope';
import { HerbBed } from '../garden/herbs';

@Component
export class Cook {
  constructor(herbs: HerbBed) {
    console.log(`Soup with ${herbs.pick()}`);
  }
}
