import { goToEvent } from '../timeline/playback.ts';
import { reveal, select, showTab, useRun, useView } from '../state/index.ts';
import type { Destination } from './format/links.ts';

/** Shows, in the other panes, what a link in the text names. */
export function follow(destination: Exclude<Destination, { kind: 'web' | 'lesson' }>): void {
  const { index } = useRun.getState();
  switch (destination.kind) {
    case 'bean':
      goToEvent(Infinity);
      select({ kind: 'bean', key: destination.key });
      return useView.setState({ pane: 'graph' });
    case 'step': {
      const isInCall = [...index.ancestorsOf(index.events[destination.event])].some(({ type }) => type === 'call');
      select(null);
      goToEvent(destination.event);
      return useView.setState({ pane: 'graph', bottomTab: isInCall ? 'calls' : 'lifecycle' });
    }
    case 'call':
      select(null);
      goToEvent(index.endOf(destination.event)?.id ?? destination.event);
      return showTab('calls');
    case 'line':
      return reveal(destination.source);
    case 'tab':
      goToEvent(Infinity);
      return showTab(destination.tab);
  }
}
