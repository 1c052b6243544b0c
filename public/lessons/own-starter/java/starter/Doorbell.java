package starter;

public record Doorbell(Chime chime) {
  public void ring() {
    System.out.println(chime.sound());
  }
}
