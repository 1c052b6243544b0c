import { Share2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton, useIsPhone, useLazyDialog } from '../ui/index.ts';

export function ShareButton(): ReactNode {
  const [dialog, open] = useLazyDialog(async () => (await import('./ShareDialog.tsx')).ShareDialog);
  return (
    <>
      {useIsPhone() ? (
        <IconButton icon={Share2} label="Share" onClick={open} />
      ) : (
        <Button variant="primary" icon={Share2} onClick={open}>
          Share
        </Button>
      )}
      {dialog}
    </>
  );
}
