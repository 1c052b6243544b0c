import type { ReactNode } from 'react';

export function Stepper(): ReactNode {
  return <p>Stepper</p>;
}
