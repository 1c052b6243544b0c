package demo;

record Ticket(String place, int serial) {}

class Machine {
  private int issued;

  private Machine() {}

  static Machine install() {
    return new Machine();
  }

  Ticket issue(String place) {
    return new Ticket(place, ++issued);
  }
}
