import { Component, Service } from 'beanscope';
import { Penguin } from './pool/penguin';

@Service
export class Keeper {
  constructor(readonly penguin: Penguin) {}
}

export class Bucket {}
