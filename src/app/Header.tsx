import { Moon, Sun } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { HelpButton } from '../help/entry.tsx';
import { setTheme, usePreferences } from '../state/index.ts';
import { IconButton, Logo, useIsPhone } from '../ui/index.ts';
import styles from './Header.module.css';
import { RunControls } from './RunControls.tsx';
import { HeaderEnd, HeaderStart } from './slots.tsx';
import { useSqueeze } from './squeeze.ts';
import { StageMenu } from './stage/entry.tsx';
import { Title } from './Title.tsx';

export function Header(): ReactNode {
  const isDark = usePreferences(({ theme }) => theme === 'dark');
  const isPhone = useIsPhone();
  const header = useRef<HTMLElement>(null);
  useSqueeze(header);
  return (
    <header ref={header} className={styles.header}>
      <button className={styles.skip} onClick={focusStepper}>
        Skip to the stepper
      </button>
      <div className={styles.start}>
        <h1 className={styles.brand}>
          <Logo className={styles.logo} />
          <span className={styles.word}>Beanscope</span>
        </h1>
        <Title />
        <HeaderStart />
      </div>
      <div className={styles.middle}>
        <RunControls />
      </div>
      <div className={styles.end}>
        <IconButton
          icon={isDark ? Sun : Moon}
          label={isDark ? 'Use the light theme' : 'Use the dark theme'}
          onClick={() => setTheme(isDark ? 'light' : 'dark')}
        />
        <HelpButton />
        {!isPhone && <StageMenu />}
        <HeaderEnd />
      </div>
    </header>
  );
}

function focusStepper(): void {
  document.querySelector<HTMLElement>('[aria-label="Stepper"] :is([aria-label="Play"], [aria-label="Pause"])')?.focus();
}
