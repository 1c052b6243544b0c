import { Aspect, Before } from 'beanscope';

export class Jukebox {
  play(song: string): void {
    console.log(`Playing ${song}`);
  }

  playBothSides(): void {
    this.play('side A');
    this.play('side B');
  }
}

@Aspect
export class CoinSlot {
  @Before('execution(* demo.Jukebox.play(..))')
  charge(): void {
    console.log('One coin, please');
  }
}
