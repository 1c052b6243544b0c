package demo;

class Scoreboard {
  private int goals;

  void add() {
    goals++;
  }

  int read() {
    return goals;
  }
}
