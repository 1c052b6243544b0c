import type { ReactNode } from 'react';

export function Graph(): ReactNode {
  return <p>Graph</p>;
}
