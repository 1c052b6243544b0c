import type { Tone as StepTone } from '../../core/explain/timeline/index.ts';
import type { Tone } from '../ui/index.ts';

export const TONES: Record<StepTone, Tone> = {
  plain: 'neutral',
  absent: 'neutral',
  ready: 'ok',
  notable: 'info',
  advice: 'advice',
  warning: 'warn',
  failure: 'error',
};
