package demo;

import org.springframework.transaction.annotation.*;

class Logbook {
  private final Database<String> database;

  Logbook(Database<String> database) {
    this.database = database;
  }

  @Transactional
  public void note(String entry) {
    database.put("log", entry);
  }

  public String read() {
    return database.get("log");
  }
}

class Launchpad {
  private final Logbook logbook;

  Launchpad(Logbook logbook) {
    this.logbook = logbook;
  }

  @Transactional
  public void launch() {
    logbook.note("countdown");
    throw new IllegalStateException("Too windy");
  }
}
