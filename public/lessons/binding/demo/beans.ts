import { Component, ConfigurationProperties, Duration, type int } from 'beanscope';

@ConfigurationProperties('ferry')
export class Ferry {
  constructor(
    readonly crossingTime: Duration,
    readonly stops: string[],
  ) {}
}

@Component
export class Timetable {
  constructor(private ferry: Ferry) {}

  route(): string {
    return this.ferry.stops.join(' to ');
  }

  minutes(): number {
    return this.ferry.crossingTime.toMinutes();
  }
}
