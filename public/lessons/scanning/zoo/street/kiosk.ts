import { Component } from 'beanscope';

@Component
export class Kiosk {}
