import type { ReactNode } from 'react';

export function Console(): ReactNode {
  return <p>Console</p>;
}
