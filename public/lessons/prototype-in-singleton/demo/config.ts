import { Bean, Configuration, Scope } from 'beanscope';
import type { ObjectProvider } from 'beanscope';
import { Ticket, Booth } from './beans';

@Configuration
export class Config {
  @Bean
  @Scope('prototype')
  ticket(): Ticket {
    return new Ticket();
  }

  @Bean
  booth(ticket: Ticket): Booth {
    return new Booth(ticket);
  }
}
