import type { Diagnosis, Fix, SourceRange } from '../../lang/source.ts';

/** A file with thousands of faults has one cause, and the first few show it. */
const MAX_ERRORS = 100;

/** What is wrong with one file. */
export class Findings {
  readonly errors: Diagnosis[] = [];
  readonly notes: Diagnosis[] = [];

  get isFull(): boolean {
    return this.errors.length >= MAX_ERRORS;
  }

  error(diagnosis: Diagnosis): void {
    if (!this.isFull) this.errors.push(diagnosis);
  }

  /** The file is read as it was meant, though Spring would not read it. `cause` follows "because". */
  forgive(cause: string, source: SourceRange, fix: Fix): void {
    if (this.notes.length >= MAX_ERRORS) return;
    this.notes.push({
      code: 'spring-would-refuse',
      message: `Spring would refuse this file, because ${cause}.`,
      source,
      fix,
    });
  }
}
