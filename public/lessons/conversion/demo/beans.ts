import { PropertyEditorSupport } from 'beanscope';
import type { int } from 'beanscope';

export class ClockTime {
  constructor(
    readonly hour: int,
    readonly minute: int,
  ) {}
}

export class TimeReader extends PropertyEditorSupport {
  override setAsText(text: string): void {
    const [hour, minute] = text.split(':').map(Number);
    this.setValue(new ClockTime(hour, minute));
  }
}

export class Oven {
  degrees: int = 0;
  fan: boolean = false;
  startAt?: ClockTime;
}
