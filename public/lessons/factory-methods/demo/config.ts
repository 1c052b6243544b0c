import { Bean, Configuration } from 'beanscope';
import { Ticket, Machine } from './beans';

@Configuration
export class Config {
  @Bean
  machine(): Machine {
    return Machine.install();
  }

  @Bean
  zooTicket(machine: Machine): Ticket {
    return machine.issue('zoo');
  }
}
