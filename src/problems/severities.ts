import { CircleX, Info, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { Severity } from '../../core/trace/events.ts';
import type { Tone } from '../ui/index.ts';

/** The worst first. */
export const SEVERITIES: Record<Severity, { noun: string; tone: Tone; icon: LucideIcon }> = {
  error: { noun: 'error', tone: 'error', icon: CircleX },
  warning: { noun: 'warning', tone: 'warn', icon: TriangleAlert },
  info: { noun: 'note', tone: 'info', icon: Info },
};
