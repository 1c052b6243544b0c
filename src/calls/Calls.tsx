import type { ReactNode } from 'react';

export function Calls(): ReactNode {
  return <p>Calls</p>;
}
