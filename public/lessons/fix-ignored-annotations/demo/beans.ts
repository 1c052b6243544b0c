import { Autowired, PostConstruct } from 'beanscope';

export class Chime {}

export class AlarmClock {
  @Autowired private chime?: Chime;

  @PostConstruct
  wind(): void {
    console.log('Wound up');
  }
}
