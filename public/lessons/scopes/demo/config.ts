import { Bean, Configuration, Scope } from 'beanscope';
import { Pool, Towel, Swimmer } from './beans';

@Configuration
export class Config {
  @Bean
  pool(): Pool {
    return new Pool();
  }

  @Bean
  towel(): Towel {
    return new Towel();
  }

  @Bean
  @Scope('prototype')
  swimmer(pool: Pool, towel: Towel): Swimmer {
    return new Swimmer(pool, towel);
  }
}
