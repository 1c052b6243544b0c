export class Shed {
  lock(): void {
    console.log('Shed locked');
  }
}

export class Ladder {
  putAway(): void {
    console.log('Ladder put away');
  }
}
