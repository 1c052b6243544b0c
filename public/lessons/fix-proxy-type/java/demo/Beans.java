package demo;

import org.aspectj.lang.annotation.*;

interface Printer {
  String print();
}

class InkPrinter implements Printer {
  public String print() {
    return "a poster";
  }
}

class Studio {
  private final InkPrinter printer;

  Studio(InkPrinter printer) {
    this.printer = printer;
  }

  String work() {
    return printer.print();
  }
}

@Aspect
class Meter {
  @Before("execution(* print())")
  void count() {
    System.out.println("One more page");
  }
}
