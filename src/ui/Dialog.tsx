import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { useRef, type ReactElement, type ReactNode } from 'react';
import { Button } from './Button.tsx';
import { classes } from './classes.ts';
import styles from './overlays.module.css';

interface DialogProps extends Pick<Radix.DialogProps, 'open' | 'onOpenChange'> {
  trigger?: ReactElement;
  title: string;
  description?: ReactNode;
  wide?: boolean;
  /** Its buttons, the main one last. */
  footer?: ReactNode;
  children: ReactNode;
}

export function Dialog({ trigger, title, description, wide, footer, children, ...state }: DialogProps): ReactNode {
  // Radix gives the focus back only to a trigger.
  const opener = useRef<HTMLElement>(null);
  return (
    <Radix.Root {...state}>
      {trigger && <Radix.Trigger asChild>{trigger}</Radix.Trigger>}
      <Radix.Portal>
        <Radix.Overlay className={styles.scrim} />
        <Radix.Content
          className={classes(styles.dialog, wide && styles.wide)}
          onOpenAutoFocus={() => (opener.current = document.activeElement as HTMLElement)}
          onCloseAutoFocus={() => opener.current?.focus()}
          {...(!description && { 'aria-describedby': undefined })}
        >
          <Radix.Title className={styles.title}>{title}</Radix.Title>
          {description && <Radix.Description className={styles.description}>{description}</Radix.Description>}
          <div className={styles.body}>{children}</div>
          {footer && <div className={styles.footer}>{footer}</div>}
          <Radix.Close asChild>
            <Button variant="ghost" size="sm" icon={X} aria-label="Close dialog" className={styles.close} />
          </Radix.Close>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
