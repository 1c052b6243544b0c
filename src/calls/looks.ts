// The colours of a call's diagram, which the screen and an exported picture share.
import type { Message, Participant, Role, Topic } from '../../core/explain/calls/index.ts';
import type { Tone } from '../ui/index.ts';

export const ROLE_TONES: Record<Role, Tone> = {
  caller: 'neutral',
  container: 'neutral',
  proxy: 'advice',
  advice: 'advice',
  target: 'ok',
  thread: 'info',
};

export const TOPIC_TONES: Record<Topic, Tone> = {
  output: 'neutral',
  transaction: 'info',
  rollback: 'error',
  skipped: 'neutral',
  bypassed: 'warn',
  changed: 'warn',
  hollow: 'neutral',
  container: 'neutral',
  failure: 'error',
  thread: 'info',
  clock: 'info',
  cache: 'info',
  hit: 'ok',
  attempt: 'info',
};

/** A plain call or return has none. `advice` is for a call that enters a piece of advice. */
export function toneOf({ arrow }: Message, to: Participant): Tone | undefined {
  if (arrow === 'throw') return 'error';
  if (arrow === 'settle' || arrow === 'hand-off') return 'info';
  return arrow === 'call' && to.role === 'advice' ? 'advice' : undefined;
}
