// Each state has a colour, and a shape and a word that say the same.
import {
  Ban,
  CircleCheck,
  CircleDashed,
  CircleHelp,
  CircleOff,
  CircleX,
  Copy,
  FileText,
  Hammer,
  Moon,
  Plug,
  Power,
  RadioTower,
  Trash2,
  Unlink,
  type LucideIcon,
} from 'lucide-react';
import type { Status } from '../../core/explain/graph/index.ts';
import type { Tone } from '../ui/index.ts';

interface Look {
  tone: Tone;
  icon: LucideIcon;
}

export const STATUS_LOOKS: Record<Status, Look> = {
  unread: { tone: 'neutral', icon: CircleDashed },
  defined: { tone: 'neutral', icon: FileText },
  waiting: { tone: 'neutral', icon: Moon },
  constructing: { tone: 'warn', icon: Hammer },
  injecting: { tone: 'warn', icon: Plug },
  initializing: { tone: 'warn', icon: Power },
  ready: { tone: 'ok', icon: CircleCheck },
  failed: { tone: 'error', icon: CircleX },
  destroying: { tone: 'warn', icon: Trash2 },
  destroyed: { tone: 'neutral', icon: CircleOff },
  removed: { tone: 'neutral', icon: Ban },
  reported: { tone: 'info', icon: RadioTower },
  template: { tone: 'neutral', icon: Copy },
  assumed: { tone: 'info', icon: CircleHelp },
  missing: { tone: 'error', icon: Unlink },
  'left-out': { tone: 'neutral', icon: Ban },
};
