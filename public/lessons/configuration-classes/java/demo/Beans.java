package demo;

class Boiler {
  static int built;

  Boiler() {
    built++;
  }
}

record Room(Boiler boiler) {}
