import { Component, ConfigurationProperties, type int } from 'beanscope';

@Component
@ConfigurationProperties('termostat')
export class Thermostat {
  degrees: int = 12;

  show(): void {
    console.log(`${this.degrees} degrees`);
  }
}
