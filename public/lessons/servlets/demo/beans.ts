import type { Servlet, ServletConfig, ServletRequest, ServletResponse } from 'beanscope';

export class Menu {}

export class MenuPage implements Servlet {
  private config?: ServletConfig;
  private name = 'nobody';

  constructor(private menu: Menu) {}

  init(config: ServletConfig): void {
    this.config = config;
    this.name = config.getServletName();
    console.log('init');
  }

  destroy(): void {
    console.log('destroy');
  }

  whoAmI(): string {
    return this.name;
  }

  service(
    request: ServletRequest,
    response: ServletResponse,
  ): void {}

  getServletConfig(): ServletConfig {
    return this.config!;
  }

  getServletInfo(): string {
    return 'The dishes of the day';
  }
}
