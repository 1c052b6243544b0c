import { Cacheable, Service } from 'beanscope';

@Service
export class Atlas {
  @Cacheable('countries')
  capital(country: string): string | undefined {
    console.log('Looking up a capital');
    return { Peru: 'Lima' }[country];
  }

  @Cacheable('countries')
  currency(country: string): string | undefined {
    console.log('Looking up a currency');
    return { Peru: 'sol' }[country];
  }
}
