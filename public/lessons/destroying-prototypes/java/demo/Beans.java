package demo;

class Shed {
  void lock() {
    System.out.println("Shed locked");
  }
}

class Ladder {
  void putAway() {
    System.out.println("Ladder put away");
  }
}
