package demo;

class Scorecard {
  void handIn() {
    System.out.println("Scorecard handed in");
  }
}

class Dice {
  Dice() {
    System.out.println("New dice");
  }

  int roll() {
    return 4;
  }
}

class Player {
  private final Dice dice;

  Player(Dice dice) {
    this.dice = dice;
  }

  int move() {
    return dice.roll();
  }
}
