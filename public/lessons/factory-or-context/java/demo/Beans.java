package demo;

class Kettle {
  Kettle() {
    System.out.println("A kettle");
  }
}

class Toaster {
  Toaster() {
    System.out.println("A toaster");
  }
}

class WaffleIron {
  WaffleIron() {
    System.out.println("A waffle iron");
  }
}
