import { Cacheable, Service } from 'beanscope';

@Service
export class Forecaster {
  @Cacheable('forecasts')
  forecast(town: string): string {
    console.log('Studying the clouds');
    return `Rain in ${town}`;
  }
}
