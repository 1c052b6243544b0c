package demo.tools;

public class Limits {

  public static final int TOP = 3;
}
