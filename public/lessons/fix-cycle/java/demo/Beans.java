package demo;

class Hen {
  private final Egg egg;

  Hen(Egg egg) {
    this.egg = egg;
    System.out.println("A hen");
  }
}

class Egg {
  private final Hen hen;

  Egg(Hen hen) {
    this.hen = hen;
    System.out.println("An egg");
  }
}
