export class Turnstile {
  pass(): void {
    console.log('Click');
  }
}
