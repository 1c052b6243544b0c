// Where features that are not part of the frame join it.
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

/** After the logo: the ways to another workspace. */
export function HeaderStart(): ReactNode {
  return null;
}

/** At the far end: the ways to pass this workspace on. */
export function HeaderEnd(): ReactNode {
  return null;
}

export interface SidePane {
  label: string;
  icon: LucideIcon;
  content: ReactNode;
}

/** A pane of text beside the editor, for a workspace that has one. */
export function useSidePane(): SidePane | null {
  return null;
}
