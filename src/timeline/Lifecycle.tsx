import type { ReactNode } from 'react';

export function Lifecycle(): ReactNode {
  return <p>Lifecycle</p>;
}
