package demo;

interface Power {
  String supply();
}

class Mains implements Power {
  Mains() {
    System.out.println("Connecting the mains");
  }

  public String supply() {
    return "mains power";
  }
}

class Battery implements Power {
  public String supply() {
    return "battery power";
  }
}

class Lamp {
  private final Power power;

  Lamp(Power power) {
    this.power = power;
  }

  String shine() {
    return "Shining on " + power.supply();
  }
}

class Foghorn {
  private final Power power;

  Foghorn(Power power) {
    this.power = power;
  }

  String sound() {
    return "Sounding on " + power.supply();
  }
}
