package demo;

public class Jukebox {
  public void play(String song) {
    System.out.println("Playing " + song);
  }

  public void playBothSides() {
    play("side A");
    play("side B");
  }
}
