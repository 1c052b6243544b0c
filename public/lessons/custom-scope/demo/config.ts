import { Bean, Configuration, CustomScopeConfigurer, Scope, ScopedProxyMode } from 'beanscope';
import { Scorecard, Dice, Player } from './beans';
import { Round } from './round';

@Configuration
export class Config {
  @Bean({ destroyMethod: 'handIn' })
  @Scope('round')
  scorecard(): Scorecard {
    return new Scorecard();
  }

  @Bean
  dice(): Dice {
    return new Dice();
  }

  @Bean
  player(dice: Dice): Player {
    return new Player(dice);
  }

  @Bean
  static scopes(): CustomScopeConfigurer {
    const configurer = new CustomScopeConfigurer();
    configurer.addScope('round', new Round());
    return configurer;
  }
}
