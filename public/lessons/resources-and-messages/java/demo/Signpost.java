package demo;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.springframework.context.MessageSource;
import org.springframework.core.io.Resource;

class Signpost {
  private final MessageSource messages;
  private final Resource timetable;

  Signpost(MessageSource messages, Resource timetable) {
    this.messages = messages;
    this.timetable = timetable;
  }

  String say(String key, Locale locale) {
    return messages.getMessage(key, null, locale);
  }

  String departures() throws IOException {
    return timetable
      .getContentAsString(StandardCharsets.UTF_8)
      .trim();
  }
}
