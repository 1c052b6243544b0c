import { Ellipsis, FolderPlus, FolderTree, Pencil, Plus, Trash2 } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { filenameOf, folderOf } from '../../../core/lang/paths.ts';
import { showFile, shownFiles, useWorkspace } from '../../state/index.ts';
import { Button, IconButton, Menu, MenuItem, Tooltip } from '../../ui/index.ts';
import { FileLabel } from './FileLabel.tsx';
import styles from './files.module.css';
import { askForPath, MOST_TABS, remove, useFiles } from './operations.ts';

interface FileBarProps {
  showsTree: boolean;
  onToggleTree(): void;
}

/** A small workspace has a tab for each file, and a larger one for those that were shown last. */
export function FileBar({ showsTree, onToggleTree }: FileBarProps): ReactNode {
  const paths = useWorkspace(useShallow((workspace) => shownFiles(workspace).map(({ path }) => path)));
  const openFile = useWorkspace((workspace) => workspace.openFile);
  const visited = useFiles((files) => files.visited);
  const current = useRef<HTMLButtonElement>(null);
  // The bar may get its final width only later, as when a lesson's pane opens beside it.
  useEffect(() => {
    const tab = current.current;
    if (!tab) return;
    const observer = new ResizeObserver(() => tab.scrollIntoView({ block: 'nearest', inline: 'nearest' }));
    observer.observe(tab.parentElement!);
    return () => observer.disconnect();
  }, [openFile]);

  const isLarge = paths.length > MOST_TABS;
  const tabs = isLarge ? visited.filter((path) => paths.includes(path)) : paths;
  const isUnique = (path: string): boolean =>
    tabs.every((other) => other === path || filenameOf(other) !== filenameOf(path));
  const folder = folderOf(openFile ?? '');
  return (
    <div className={styles.bar}>
      <Tooltip label="All files and folders">
        <Button
          variant="ghost"
          size="sm"
          icon={FolderTree}
          aria-label="Files"
          aria-pressed={showsTree}
          onClick={onToggleTree}
        >
          {isLarge && `${paths.length} files`}
        </Button>
      </Tooltip>
      <nav aria-label="Open files" className={styles.tabs}>
        {tabs.map((path) => (
          <button
            key={path}
            ref={path === openFile ? current : undefined}
            type="button"
            title={path}
            className={styles.tab}
            aria-current={path === openFile}
            onClick={() => showFile(path)}
            onDoubleClick={() => askForPath('rename', path)}
          >
            <FileLabel path={path} label={isUnique(path) ? filenameOf(path) : path.split('/').slice(-2).join('/')} />
          </button>
        ))}
      </nav>
      <IconButton size="sm" icon={Plus} label="New file" onClick={() => askForPath('new-file', folder)} />
      <Menu align="end" trigger={<IconButton size="sm" icon={Ellipsis} label="File actions" />}>
        <MenuItem icon={Pencil} disabled={!openFile} onSelect={() => askForPath('rename', openFile!)}>
          Rename or move…
        </MenuItem>
        <MenuItem icon={Trash2} disabled={!openFile} onSelect={() => remove(openFile!)}>
          Delete
        </MenuItem>
        <MenuItem icon={FolderPlus} onSelect={() => (askForPath('new-folder', folder), showsTree || onToggleTree())}>
          New folder…
        </MenuItem>
      </Menu>
    </div>
  );
}
