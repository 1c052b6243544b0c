package demo;

class Pool {
  Pool() {
    System.out.println("A new pool");
  }
}

class Towel {
  Towel() {
    System.out.println("A new towel");
  }
}

class Swimmer {
  Swimmer(Pool pool, Towel towel) {
    System.out.println("A new swimmer");
  }
}
