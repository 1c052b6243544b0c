export class Pizza {
  crust = 'none';
  toppings: string[] = [];
}
