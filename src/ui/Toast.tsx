import { X } from 'lucide-react';
import { Toast as Radix } from 'radix-ui';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import type { Tone } from './Badge.tsx';
import { Button } from './Button.tsx';
import { Sentence } from './Sentence.tsx';
import styles from './Toast.module.css';

interface ToastOptions {
  tone?: Tone;
  action?: { label: string; run(): void };
  /** It stays until it is dismissed. */
  sticky?: boolean;
}

const MOST_AT_ONCE = 4;

const useToasts = create<{ toasts: (ToastOptions & { id: number; message: string })[] }>(() => ({ toasts: [] }));
let count = 0;

/** Returns the way to take it back. */
export function toast(message: string, options: ToastOptions = {}): () => void {
  const id = ++count;
  useToasts.setState(({ toasts }) => ({
    toasts: [...toasts.filter((other) => other.message !== message), { ...options, id, message }].slice(-MOST_AT_ONCE),
  }));
  return () => dismiss(id);
}

function dismiss(id: number): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((other) => other.id !== id) }));
}

export function Toasts(): ReactNode {
  const toasts = useToasts((state) => state.toasts);
  return (
    <Radix.Provider>
      {toasts.map(({ id, message, tone = 'accent', action, sticky }) => (
        <Radix.Root
          key={id}
          className={styles.toast}
          data-tone={tone}
          duration={sticky ? Infinity : action ? 12_000 : 5000}
          onOpenChange={() => dismiss(id)}
        >
          <Radix.Description className={styles.message}>
            <Sentence text={message} />
          </Radix.Description>
          {action && (
            <Radix.Action asChild altText={action.label}>
              <Button size="sm" onClick={action.run}>
                {action.label}
              </Button>
            </Radix.Action>
          )}
          <Radix.Close asChild>
            <Button variant="ghost" size="sm" icon={X} aria-label="Dismiss" />
          </Radix.Close>
        </Radix.Root>
      ))}
      <Radix.Viewport className={styles.viewport} hotkey={['F6']} />
    </Radix.Provider>
  );
}
