import { useState, type ComponentType, type ReactNode } from 'react';
import { toast } from './Toast.tsx';

type Closable = ComponentType<{ onClose(): void }>;

/** A dialog whose code is fetched when it is first opened, and the way to open it. */
export function useLazyDialog(load: () => Promise<Closable>): [dialog: ReactNode, open: () => void] {
  const [Shown, setShown] = useState<Closable>();
  const open = (): void =>
    void load().then(
      (dialog) => setShown(() => dialog),
      () => toast('That could not be downloaded. Check the connection, and reload.', { tone: 'error' }),
    );
  return [Shown && <Shown onClose={() => setShown(undefined)} />, open];
}
