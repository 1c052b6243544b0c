package demo;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
class Shop {
  private final Database<String> database;
  private final Loyalty loyalty;

  Shop(Database<String> database, Loyalty loyalty) {
    this.database = database;
    this.loyalty = loyalty;
  }

  @Transactional
  public void order(String item) {
    database.put("order", item);
    try {
      loyalty.award();
    } catch (IllegalStateException e) {
      System.out.println("No points this time");
    }
  }

  public String saved() {
    return database.get("order");
  }
}
