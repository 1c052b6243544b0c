import { tracer } from '../trace/index.ts';
import { diagnose } from './diagnose.ts';

/** Records an exception that came from a timer or a promise, outside every span. Only the host can catch those. */
export function reportUncaught(error: unknown): void {
  tracer?.problem('error', diagnose(tracer.error(error)));
}
