import { Frame, Bell, Basket } from '../demo/beans';

export class Bicycle {
  private bell?: Bell;
  private basket?: Basket;

  constructor(private frame: Frame) {}

  setBell(bell: Bell): void {
    this.bell = bell;
  }

  setBasket(basket: Basket): void {
    this.basket = basket;
  }
}
