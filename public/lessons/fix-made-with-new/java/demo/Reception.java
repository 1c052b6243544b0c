package demo;

import org.springframework.stereotype.Component;

@Component
class Reception {
  private final BadgePrinter printer =
      new BadgePrinter();

  String welcome() {
    return printer.print();
  }
}
