package demo;

class Party {
  public int getGuests() {
    return 7;
  }
}

record Shopping(double pizzas, int balloons) {}
