package demo;

class Frame {
  Frame() {
    System.out.println("A frame");
  }
}

class Bell {
  Bell() {
    System.out.println("A bell");
  }
}

class Basket {}
