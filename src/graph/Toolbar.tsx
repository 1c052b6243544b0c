import { ChevronDown, Focus, Map as MapIcon, Scan, SlidersHorizontal, Sparkles, ZoomIn, ZoomOut } from 'lucide-react';
import type { ReactNode } from 'react';
import { MAX_UNGROUPED, shownBeans, WHOLE_GRAPH, type Grouping } from '../../core/explain/graph/index.ts';
import { QuestionsMenu } from '../questions/entry.tsx';
import { setShowInfrastructure, useView } from '../state/index.ts';
import { Button, IconButton, Menu, MenuCheck, MenuItem, MenuLabel, MenuSeparator, Popover } from '../ui/index.ts';
import type { Camera } from './camera.ts';
import { useDrawing } from './drawing.ts';
import styles from './Graph.module.css';
import { Legend } from './Legend.tsx';
import { focusOn, setGrouping, tidy, useGraphOptions } from './options.ts';
import { useScene } from './scene.ts';
import { Search } from './Search.tsx';
import { isEdge } from './subject.ts';

const GROUPINGS: Record<Grouping, string> = { none: 'No groups', file: 'By file', package: 'By package' };

export function Toolbar({ camera, isAnswering }: { camera: Camera; isAnswering: boolean }): ReactNode {
  return (
    <div className={styles.toolbar}>
      <Search />
      <QuestionsMenu labelClass={styles.optional} />
      {!isAnswering && <GraphTools camera={camera} />}
    </div>
  );
}

function GraphTools({ camera }: { camera: Camera }): ReactNode {
  const selected = useScene(({ subject }) => (isEdge(subject) ? subject.from : subject?.key));
  const isFocused = useGraphOptions(({ focus }) => focus !== undefined);
  return (
    <>
      <IconButton
        size="sm"
        icon={Focus}
        label="Show only the neighbours of the selected bean"
        aria-pressed={isFocused}
        disabled={!selected && !isFocused}
        onClick={() => focusOn(isFocused ? undefined : selected)}
      />
      <Menu
        trigger={
          <Button size="sm" variant="ghost" icon={SlidersHorizontal} aria-label="View">
            <span className={styles.optional}>View</span>
            <ChevronDown aria-hidden className={styles.optional} />
          </Button>
        }
      >
        <ViewItems />
      </Menu>
      <Popover
        label="Legend"
        trigger={
          <Button size="sm" variant="ghost" icon={MapIcon} aria-label="Legend">
            <span className={styles.optional}>Legend</span>
          </Button>
        }
      >
        <Legend />
      </Popover>
      <span className={styles.zoom}>
        <IconButton size="sm" icon={ZoomOut} label="Zoom out" onClick={() => camera.zoom('out')} />
        <IconButton size="sm" icon={ZoomIn} label="Zoom in" onClick={() => camera.zoom('in')} />
        <IconButton size="sm" icon={Scan} label="Fit the graph" onClick={camera.fit} />
      </span>
    </>
  );
}

function ViewItems(): ReactNode {
  const drawing = useDrawing((state) => state.drawing);
  const machinery = useView((view) => view.showInfrastructure);
  const minimap = useGraphOptions((options) => options.minimap);
  const hidden = [...(drawing?.graph.nodes.values() ?? [])].filter(({ isMachinery }) => isMachinery).length;
  const mustGroup = drawing !== null && shownBeans(drawing.graph, WHOLE_GRAPH).length > MAX_UNGROUPED;
  const groupings = (Object.keys(GROUPINGS) as Grouping[]).filter((each) => each !== 'none' || !mustGroup);
  return (
    <>
      <MenuLabel>Group the beans</MenuLabel>
      {groupings.map((grouping) => (
        <MenuCheck
          key={grouping}
          checked={drawing?.diagram.grouping === grouping}
          onChange={() => setGrouping(grouping)}
        >
          {GROUPINGS[grouping]}
        </MenuCheck>
      ))}
      <MenuSeparator />
      <MenuCheck checked={machinery} onChange={setShowInfrastructure}>
        Spring’s infrastructure beans ({hidden})
      </MenuCheck>
      <MenuCheck checked={minimap === true} onChange={(always) => useGraphOptions.setState({ minimap: always })}>
        Minimap
      </MenuCheck>
      <MenuSeparator />
      <MenuItem icon={Sparkles} onSelect={tidy}>
        Redo the layout
      </MenuItem>
    </>
  );
}
