package demo;

import org.springframework.stereotype.Component;

@Component
class Timetable {
  private final Ferry ferry;

  Timetable(Ferry ferry) {
    this.ferry = ferry;
  }

  String route() {
    return String.join(" to ", ferry.stops());
  }

  long minutes() {
    return ferry.crossingTime().toMinutes();
  }
}
