import type { ReactNode } from 'react';

export function Editor(): ReactNode {
  return <p>Editor</p>;
}
