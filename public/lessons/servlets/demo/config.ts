import { Bean, Configuration, SimpleServletPostProcessor } from 'beanscope';
import { Menu, MenuPage } from './beans';

@Configuration
export class Config {
  @Bean
  menu(): Menu {
    return new Menu();
  }

  @Bean
  menuPage(menu: Menu): MenuPage {
    return new MenuPage(menu);
  }
}
