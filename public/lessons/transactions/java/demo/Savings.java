package demo;

import org.springframework.transaction.annotation.*;

class JarStuck extends Exception {}

class Savings {
  private final Database<Integer> jars;

  Savings(Database<Integer> jars) {
    this.jars = jars;
    jars.put("rent", 100);
    jars.put("holiday", 0);
  }

  @Transactional
  public void move(int coins) throws JarStuck {
    jars.put("rent", jars.get("rent") - coins);
    throw new JarStuck();
  }

  public int total() {
    return jars.get("rent") + jars.get("holiday");
  }
}
