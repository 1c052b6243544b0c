import { Component, ConditionalOnProperty, Profile } from 'beanscope';

export interface Effect {}

@Component
@ConditionalOnProperty('stage.fog')
export class FogMachine implements Effect {}

@Component
@Profile('default')
export class GhostLight implements Effect {}

@Component
@Profile('show')
export class Spotlight implements Effect {}

@Component
@Profile('!show')
export class WorkLight implements Effect {}

@Component
export class Stage {
  constructor(private effects: Effect[]) {}

  switchOn(): void {
    for (const effect of this.effects) {
      console.log(effect.constructor.name);
    }
  }
}
