import { Locale, Resource } from 'beanscope';
import type { MessageSource } from 'beanscope';

export class Signpost {
  constructor(
    private messages: MessageSource,
    private timetable: Resource,
  ) {}

  say(key: string, locale: Locale): string {
    return this.messages.getMessage(key, [], locale);
  }

  departures(): string {
    return this.timetable
      .getContentAsString('UTF-8')
      .trim();
  }
}
