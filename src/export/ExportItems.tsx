import { ArrowRightLeft, Braces, FileArchive, FileSymlink, Image, Package, Shapes, Workflow } from 'lucide-react';
import type { ReactNode } from 'react';
import { useRun } from '../state/index.ts';
import { MenuItem, MenuSeparator, toast } from '../ui/index.ts';
import type { EXPORTS } from './exports.ts';

function exporting(kind: keyof typeof EXPORTS): () => void {
  return () =>
    void import('./exports.ts')
      .then(({ EXPORTS }) => EXPORTS[kind]())
      .catch((error: Error) => toast(`It could not be exported. ${error.message}`, { tone: 'error', sticky: true }));
}

export default function ExportItems({ onMaven }: { onMaven(): void }): ReactNode {
  const hasTrace = useRun(({ index }) => index.events.length > 0);
  const hasBeans = useRun(({ index }) => index.ofType('defined').length + index.ofType('instantiated').length > 0);
  const hasCall = useRun(({ index }) => index.ofType('command').length + index.ofType('call').length > 0);
  return (
    <>
      <MenuItem icon={FileArchive} hint="files and settings" onSelect={exporting('zip')}>
        Workspace as zip
      </MenuItem>
      <MenuItem icon={FileSymlink} hint="with calls and step" onSelect={exporting('linkFile')}>
        Link as a file
      </MenuItem>
      <MenuItem icon={Package} hint="runs on real Spring" onSelect={onMaven}>
        Maven project…
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon={Shapes} disabled={!hasBeans} onSelect={exporting('svg')}>
        Graph as SVG
      </MenuItem>
      <MenuItem icon={Image} disabled={!hasBeans} onSelect={exporting('png')}>
        Graph as PNG
      </MenuItem>
      <MenuItem icon={Workflow} disabled={!hasBeans} onSelect={exporting('flowchart')}>
        Graph as Mermaid
      </MenuItem>
      <MenuSeparator />
      <MenuItem
        icon={Shapes}
        hint={hasCall ? 'sequence diagram' : 'make a call first'}
        disabled={!hasCall}
        onSelect={exporting('callSvg')}
      >
        Call as SVG
      </MenuItem>
      <MenuItem icon={Image} disabled={!hasCall} onSelect={exporting('callPng')}>
        Call as PNG
      </MenuItem>
      <MenuItem icon={ArrowRightLeft} disabled={!hasCall} onSelect={exporting('sequence')}>
        Call as Mermaid
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon={Braces} disabled={!hasTrace} onSelect={exporting('trace')}>
        Trace as JSON
      </MenuItem>
    </>
  );
}
