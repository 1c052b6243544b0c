import { FileClock, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge, Button, IconButton, useIsPhone, useLazyDialog } from '../ui/index.ts';
import { useDraft } from './status.ts';

export function DraftsButton(): ReactNode {
  const [dialog, open] = useLazyDialog(async () => (await import('./DraftsDialog.tsx')).DraftsDialog);
  const isUnsaved = useDraft(({ trouble }) => trouble !== undefined);
  const icon = isUnsaved ? TriangleAlert : FileClock;
  return (
    <>
      {useIsPhone() ? (
        <IconButton icon={icon} label={isUnsaved ? 'Drafts: not saved' : 'Drafts'} onClick={open} />
      ) : (
        <Button variant="ghost" icon={icon} onClick={open}>
          Drafts {isUnsaved && <Badge tone="error">Not saved</Badge>}
        </Button>
      )}
      {dialog}
    </>
  );
}
