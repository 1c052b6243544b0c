import type { ReactNode } from 'react';

export function Inspector(): ReactNode {
  return <p>Inspector</p>;
}
