import { SpringApplication, SpringBootApplication } from 'beanscope';
import { Referee, Scoreboard } from './beans';

@SpringBootApplication
export class App {}

export function main(): void {
  const context = SpringApplication.run(App);
  context.getBean(Referee).awardGoal();
  const board = context.getBean(Scoreboard);
  console.log(`Goals: ${board.read()}`);
}
