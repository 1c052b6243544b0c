package demo;

class Telescope {
  Telescope() {
    System.out.println("Cooling the telescope");
  }
}

record Observatory(Telescope telescope) {
  Observatory {
    System.out.println("Opening the observatory");
  }
}
