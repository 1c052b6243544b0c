package demo;

record Referee(Scoreboard board) {
  void awardGoal() {
    board.add();
  }
}
