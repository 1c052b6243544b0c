import { Maximize2, Presentation } from 'lucide-react';
import type { ReactNode } from 'react';
import { MenuItem, MenuLabel, MenuSeparator } from '../../ui/index.ts';
import { useSidePane } from '../slots.tsx';
import { PANES, togglePane, togglePresenting } from './state.ts';

export default function StageItems(): ReactNode {
  const hasSide = useSidePane() !== null;
  return (
    <>
      <MenuItem icon={Presentation} hint="P" onSelect={togglePresenting}>
        Present
      </MenuItem>
      <MenuSeparator />
      <MenuLabel>Fill the window with</MenuLabel>
      {PANES.filter(([pane]) => pane !== 'side' || hasSide).map(([pane, label], at) => (
        <MenuItem key={pane} icon={Maximize2} hint={String(at + 1)} onSelect={() => togglePane(pane)}>
          {label}
        </MenuItem>
      ))}
    </>
  );
}
