import { Bean, Component } from 'beanscope';

@Component
export class Match {
  @Bean
  scoreboard(): Scoreboard {
    return new Scoreboard();
  }

  @Bean
  referee(): Referee {
    return new Referee(this.scoreboard());
  }
}

export class Referee {
  constructor(private board: Scoreboard) {}

  awardGoal(): void {
    this.board.add();
  }
}

export class Scoreboard {
  private goals = 0;

  add(): void {
    this.goals++;
  }

  read(): number {
    return this.goals;
  }
}
