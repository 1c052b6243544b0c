import { Crosshair, ScanSearch } from 'lucide-react';
import { lazy, Suspense, useEffect, useMemo, useState, type ReactNode } from 'react';
import { graphOf } from '../../core/explain/graph/index.ts';
import { isEdge, subjectOf } from '../graph/subject.ts';
import { useRun, useView } from '../state/index.ts';
import { Tabs } from '../ui/index.ts';
import styles from './Inspector.module.css';
import { RunOverview } from './RunOverview.tsx';

// The first graph does not wait for what only a click shows.
const BeanDetails = lazy(async () => ({ default: (await import('./on-request.ts')).BeanDetails }));
const EdgeDetails = lazy(async () => ({ default: (await import('./on-request.ts')).EdgeDetails }));
const PointcutBox = lazy(async () => ({ default: (await import('./on-request.ts')).PointcutBox }));

export function Inspector(): ReactNode {
  const [tab, setTab] = useState('details');
  const isGraphDrawn = useView((view) => view.graphDrawn);
  useEffect(() => void (isGraphDrawn && import('./on-request.ts').catch(() => undefined)), [isGraphDrawn]);
  useEffect(
    () =>
      useView.subscribe(({ selection }, before) => selection && selection !== before.selection && setTab('details')),
    [],
  );
  return (
    <Tabs
      label="Views of the inspector"
      value={tab}
      onChange={setTab}
      tabs={[
        { id: 'details', label: 'Details', icon: ScanSearch, content: <Details /> },
        {
          id: 'pointcut',
          label: 'Pointcut',
          icon: Crosshair,
          content: (
            <Suspense>
              <PointcutBox />
            </Suspense>
          ),
        },
      ]}
    />
  );
}

function Details(): ReactNode {
  const graph = graphOf(useRun((run) => run.index));
  const selection = useView((view) => view.selection);
  const subject = useMemo(() => subjectOf(graph, selection), [graph, selection]);
  // With a new key, each subject is read from its top.
  return (
    <div key={isEdge(subject) ? subject.id : subject?.key} className={styles.page}>
      <Suspense>
        {!subject ? (
          <RunOverview graph={graph} />
        ) : isEdge(subject) ? (
          <EdgeDetails graph={graph} edge={subject} />
        ) : (
          <BeanDetails graph={graph} node={subject} />
        )}
      </Suspense>
    </div>
  );
}
