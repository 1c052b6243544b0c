import { create } from 'zustand';
import { storage } from './storage.ts';

export type Theme = 'light' | 'dark';

interface Preferences {
  theme: Theme;
  bootOnEdit: boolean;
}

const systemIsDark = globalThis.matchMedia?.('(prefers-color-scheme: dark)');

function currentTheme(): Theme {
  const chosen = storage.getItem('theme');
  if (chosen === 'light' || chosen === 'dark') return chosen;
  return systemIsDark?.matches ? 'dark' : 'light';
}

export const usePreferences = create<Preferences>(() => ({
  theme: currentTheme(),
  bootOnEdit: storage.getItem('boot-on-edit') !== 'false',
}));

systemIsDark?.addEventListener('change', () => usePreferences.setState({ theme: currentTheme() }));

export function setTheme(theme: Theme): void {
  // To choose what the system has is to follow the system again.
  storage.setItem('theme', (theme === 'dark') === systemIsDark?.matches ? 'system' : theme);
  usePreferences.setState({ theme });
}

export function setBootOnEdit(bootOnEdit: boolean): void {
  storage.setItem('boot-on-edit', String(bootOnEdit));
  usePreferences.setState({ bootOnEdit });
}
