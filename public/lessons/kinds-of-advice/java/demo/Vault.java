package demo;

class Vault {
  String open(int code) {
    if (code != 1234) {
      throw new IllegalArgumentException("Wrong code");
    }
    return "gold";
  }
}
