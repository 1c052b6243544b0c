import { Autowired, Bean, Component, Configuration } from 'beanscope';
import { Frame, Bell, Basket } from './beans';

@Component
export class Bicycle {
  private bell?: Bell;
  private basket?: Basket;

  constructor(private frame: Frame) {}

  @Autowired
  setBell(bell: Bell): void {
    this.bell = bell;
  }

  setBasket(basket: Basket): void {
    this.basket = basket;
  }
}

@Configuration
export class Config {
  @Bean
  bell(): Bell {
    return new Bell();
  }

  @Bean
  frame(): Frame {
    return new Frame();
  }

  @Bean
  basket(): Basket {
    return new Basket();
  }
}
