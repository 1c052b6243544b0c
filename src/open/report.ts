// An `/actuator/beans` report that belongs to the open project is laid beside it, and does not replace it.
import { graphOf } from '../../core/explain/graph/index.ts';
import { isBeansReport } from '../../core/project/beans-report.ts';
import type { WorkspaceFile } from '../../core/workspace/types.ts';
import { askQuestion } from '../questions/state.ts';
import { boot, setFiles, useRun, useWorkspace } from '../state/index.ts';
import { withFreePaths } from './pasted.ts';

export function belongsToOpenProject(report: WorkspaceFile): boolean {
  const { origin, files, isProject } = useWorkspace.getState();
  if (origin.kind === 'example' || origin.kind === 'lesson' || files.every(({ text }) => isBeansReport(text)))
    return false;
  const beans = [...graphOf(useRun.getState().index).nodes.values()].filter(
    ({ source, isMachinery }) => source && !isMachinery,
  );
  const shared = beans.filter(({ name }) => report.text.includes(JSON.stringify(name)));
  return isProject || shared.length * 2 > beans.length;
}

/** It takes the place of an earlier report. Gives its path. */
export function addReport(report: WorkspaceFile): string {
  const { files, opened } = useWorkspace.getState();
  const others = files.filter(({ text }) => !isBeansReport(text));
  const [added] = withFreePaths([report], others);
  setFiles([...others, added]);
  void boot().then(() => useWorkspace.getState().opened === opened && askQuestion({ ask: 'report' }));
  return added.path;
}
