package demo;

class Heater {}

class Aquarium {
  Aquarium() {
    System.out.println("A new aquarium");
  }

  public void setHeater(Heater heater) {
    System.out.println("The heater is on");
  }

  public void setLitres(int litres) {
    System.out.println(litres + " litres");
  }
}
