import type { ReactNode } from 'react';

/** A bean under a lens. */
export function Logo({ className }: { className?: string }): ReactNode {
  return <img className={className} src={`${import.meta.env.BASE_URL}favicon.svg`} alt="" width={28} height={28} />;
}
