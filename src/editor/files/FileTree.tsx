import { useVirtualizer } from '@tanstack/react-virtual';
import { ChevronDown, ChevronRight, FilePlus, FolderPlus, Pencil, Trash2 } from 'lucide-react';
import { useEffect, useId, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { folderOf } from '../../../core/lang/paths.ts';
import { showFile, shownFiles, toggled, useWorkspace } from '../../state/index.ts';
import { IconButton, Input } from '../../ui/index.ts';
import { FileLabel } from './FileLabel.tsx';
import styles from './files.module.css';
import { askForPath, remove, useFiles } from './operations.ts';
import { treeRows, type TreeRow } from './paths.ts';

const ROW_HEIGHT = 27;
const FILTER_ABOVE = 12;

export function FileTree(): ReactNode {
  const paths = useWorkspace(useShallow((workspace) => shownFiles(workspace).map(({ path }) => path)));
  const openFile = useWorkspace((workspace) => workspace.openFile);
  const emptyFolders = useFiles((files) => files.emptyFolders);
  const [collapsed, setCollapsed] = useState<ReadonlySet<string>>(new Set());
  const [filter, setFilter] = useState('');
  const [activePath, setActivePath] = useState(openFile);
  useEffect(() => setActivePath(openFile), [openFile]);

  const rows = useMemo(() => {
    if (filter === '') return treeRows(paths, emptyFolders, collapsed);
    const matching = paths.filter((path) => path.toLowerCase().includes(filter.toLowerCase()));
    return treeRows(matching, [], new Set());
  }, [paths, emptyFolders, collapsed, filter]);
  const at = rows.findIndex(({ path }) => path === activePath);
  const active: TreeRow | undefined = rows[at];

  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
  });
  useEffect(() => void (at >= 0 && list.scrollToIndex(at)), [at, list]);

  function choose({ path, isFolder }: TreeRow): void {
    setActivePath(path);
    if (!isFolder) return showFile(path);
    setCollapsed(toggled(collapsed, path));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const goTo = (row: TreeRow | undefined): void => setActivePath(row?.path ?? activePath);
    const isOpen = active?.isFolder && !collapsed.has(active.path);
    const action: (() => unknown) | undefined = {
      ArrowDown: () => goTo(rows[at + 1]),
      ArrowUp: () => goTo(rows[at - 1]),
      Home: () => goTo(rows[0]),
      End: () => goTo(rows.at(-1)),
      ArrowRight: () => active?.isFolder && (isOpen ? goTo(rows[at + 1]) : choose(active)),
      ArrowLeft: () =>
        active && (isOpen ? choose(active) : goTo(rows.slice(0, at).findLast(({ depth }) => depth < active.depth))),
      Enter: () => active && choose(active),
      ' ': () => active && choose(active),
      F2: () => active && askForPath('rename', active.path),
      Delete: () => active && remove(active.path),
    }[event.key];
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  }

  const items = list.getVirtualItems();
  return (
    <div className={styles.tree}>
      <TreeTools active={active} />
      {(paths.length > FILTER_ABOVE || filter !== '') && (
        <Input
          className={styles.filter}
          aria-label="Find a file"
          placeholder="Find a file"
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
      )}
      <div
        ref={scroller}
        role="tree"
        aria-label="Files"
        aria-activedescendant={items.some(({ index }) => index === at) ? `${id}-${at}` : undefined}
        tabIndex={0}
        className={styles.rows}
        onKeyDown={onKeyDown}
      >
        <div role="presentation" style={{ height: list.getTotalSize() }} />
        {items.map(({ index, start, size }) => {
          const row = rows[index];
          const Chevron = collapsed.has(row.path) ? ChevronRight : ChevronDown;
          return (
            <div
              key={row.path}
              id={`${id}-${index}`}
              role="treeitem"
              title={row.path}
              aria-level={row.depth + 1}
              aria-selected={index === at}
              aria-expanded={row.isFolder ? !collapsed.has(row.path) : undefined}
              className={styles.row}
              style={{ top: start, height: size, paddingLeft: `${0.5 + row.depth * 0.7}rem` }}
              onClick={() => choose(row)}
            >
              {row.isFolder && <Chevron aria-hidden />}
              {row.isFolder ? <span className={styles.name}>{row.label}</span> : <FileLabel {...row} />}
            </div>
          );
        })}
      </div>
    </div>
  );
}

function TreeTools({ active }: { active: TreeRow | undefined }): ReactNode {
  const folder = active?.isFolder ? `${active.path}/` : folderOf(active?.path ?? '');
  return (
    <div className={styles.tools}>
      <IconButton size="sm" icon={FilePlus} label="New file here" onClick={() => askForPath('new-file', folder)} />
      <IconButton size="sm" icon={FolderPlus} label="New folder" onClick={() => askForPath('new-folder', folder)} />
      <IconButton
        size="sm"
        icon={Pencil}
        label="Rename"
        shortcut="F2"
        disabled={!active}
        onClick={() => askForPath('rename', active!.path)}
      />
      <IconButton
        size="sm"
        icon={Trash2}
        label="Delete"
        shortcut="Del"
        disabled={!active}
        onClick={() => remove(active!.path)}
      />
    </div>
  );
}
