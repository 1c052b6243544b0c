package demo;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

class Ticket {
  private static int printed;
  final int serial = ++printed;
}

@Component
class Booth {
  private final Ticket ticket;

  Booth(Ticket ticket) {
    this.ticket = ticket;
  }

  int admit() {
    return ticket.serial;
  }
}
