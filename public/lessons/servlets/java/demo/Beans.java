package demo;

import jakarta.servlet.*;

class Menu {}

class MenuPage implements Servlet {
  private final Menu menu;
  private ServletConfig config;

  MenuPage(Menu menu) {
    this.menu = menu;
  }

  public void init(ServletConfig config) {
    this.config = config;
    System.out.println("init");
  }

  public void destroy() {
    System.out.println("destroy");
  }

  String whoAmI() {
    return config == null
      ? "nobody" : config.getServletName();
  }

  public void service(ServletRequest request,
      ServletResponse response) {}

  public ServletConfig getServletConfig() {
    return config;
  }

  public String getServletInfo() {
    return "The dishes of the day";
  }
}
