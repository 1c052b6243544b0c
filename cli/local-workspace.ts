// The file or folder that `beanscope PATH` opens in the app, kept in step with the disk.
import { watch, type FSWatcher } from 'node:fs';
import type { Overrides } from './arguments.ts';
import { foldersOf, openPath } from './folder.ts';
import type { LocalWorkspace } from './server.ts';

/** An editor saves a file in several steps. */
const SETTLING_MS = 80;

export function localWorkspace(path: string, overrides?: Overrides): LocalWorkspace {
  function read(): object {
    const { name, workspace, additions, problems } = openPath(path, { overrides });
    return { name, ...workspace, ...additions, notes: problems.map(({ message }) => message) };
  }
  // A wrong path is refused before anything is served.
  read();
  return { read, watch: (onChange) => watchFolders(path, onChange) };
}

/** Each folder has its own watcher, because a recursive one would crawl through `node_modules` too. */
function watchFolders(path: string, onChange: () => void): () => void {
  let watchers: FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;

  function stop(): void {
    clearTimeout(timer);
    for (const watcher of watchers) watcher.close();
    watchers = [];
  }

  function start(): void {
    try {
      for (const folder of foldersOf(path)) watchers.push(watch(folder, changed).on('error', changed));
    } catch (error) {
      console.error(`beanscope: Changes on disk may go unnoticed: ${(error as Error).message}`);
    }
  }

  function changed(): void {
    clearTimeout(timer);
    timer = setTimeout(() => {
      stop();
      start();
      onChange();
    }, SETTLING_MS);
  }

  start();
  return stop;
}
