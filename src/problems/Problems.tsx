import { CircleCheck } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { useRun, useWorkspace } from '../state/index.ts';
import { Empty } from '../ui/index.ts';

const ProblemBrowser = lazy(async () => ({ default: (await import('./ProblemBrowser.tsx')).ProblemBrowser }));

export function Problems(): ReactNode {
  const problems = useRun((run) => run.problems);
  const status = useRun((run) => run.status);
  const isProject = useWorkspace((workspace) => workspace.isProject);
  if (problems.length > 0) return <ProblemBrowser problems={problems} />;
  if (['booting', 'held', 'cancelled', 'waiting'].includes(status))
    return <Empty title="Nothing has been checked yet" />;
  // A project's pane is only as high as one line needs.
  if (isProject) return <Empty title="No problems" />;
  return (
    <Empty icon={CircleCheck} title="No problems">
      A missing bean, a cycle or advice that cannot run would be explained here.
    </Empty>
  );
}
