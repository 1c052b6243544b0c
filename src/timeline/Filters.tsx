import { ChevronsDownUp, ChevronsUpDown, Cog } from 'lucide-react';
import { memo, useMemo, useState, type ReactNode } from 'react';
import { beansOf, PHASES, shortName, type Phase, type Timeline } from '../../core/explain/timeline/index.ts';
import type { BeanKey } from '../../core/explain/trace-index.ts';
import { setShowInfrastructure, useView } from '../state/index.ts';
import { IconButton, Select, TabTools } from '../ui/index.ts';
import { useRowFilter } from './filter.ts';
import styles from './Lifecycle.module.css';

export const Filters = memo(function Filters({ timeline }: { timeline: Timeline }): ReactNode {
  const { bean, phase, folded } = useRowFilter();
  const showsMachinery = useView((view) => view.showInfrastructure);
  // Thousands of options are slow to make, so they wait until the user turns to the list.
  const [isWanted, setWanted] = useState(bean !== undefined);
  const beans = useMemo(() => (isWanted ? beansOf(timeline) : []), [timeline, isWanted]);
  const hasContexts = beans.some(({ context }) => context !== beans[0].context);

  function foldAll(): void {
    const spans = timeline.steps.filter(({ event, last, position }) => last > position && FOLDED.includes(event.type));
    useRowFilter.setState({ folded: new Set(folded.size > 0 ? [] : spans.map(({ id }) => id)) });
  }

  return (
    <TabTools>
      <Select
        aria-label="Filter by bean"
        className={styles.filter}
        data-active={bean !== undefined}
        value={bean ?? ''}
        onFocus={() => setWanted(true)}
        onPointerEnter={() => setWanted(true)}
        onChange={({ target }) => useRowFilter.setState({ bean: (target.value || undefined) as BeanKey | undefined })}
      >
        <option value="">All beans</option>
        {beans.map(({ key, bean, context }) => (
          <option key={key} value={key}>
            {shortName(bean) + (hasContexts ? ` (context ${context})` : '')}
          </option>
        ))}
      </Select>
      <Select
        aria-label="Filter by phase"
        className={styles.filter}
        data-active={phase !== undefined}
        value={phase ?? ''}
        onChange={({ target }) => useRowFilter.setState({ phase: (target.value || undefined) as Phase | undefined })}
      >
        <option value="">All phases</option>
        {Object.entries(PHASES).map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </Select>
      <IconButton
        size="sm"
        icon={folded.size > 0 ? ChevronsUpDown : ChevronsDownUp}
        label={folded.size > 0 ? 'Unfold all' : 'Fold each file, bean and call'}
        disabled={bean !== undefined || phase !== undefined}
        onClick={foldAll}
      />
      <IconButton
        size="sm"
        icon={Cog}
        label="Include the steps of Spring’s infrastructure beans"
        aria-pressed={showsMachinery}
        onClick={() => setShowInfrastructure(!showsMachinery)}
      />
    </TabTools>
  );
});

const FOLDED = ['read', 'create', 'destroy', 'command', 'call'];
