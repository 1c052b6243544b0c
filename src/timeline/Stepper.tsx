import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import { memo, useMemo, type CSSProperties, type ReactNode } from 'react';
import { kindOf, plainText, sentenceOf, type Step, type Timeline } from '../../core/explain/timeline/index.ts';
import { NoteButton } from '../guide/entry.tsx';
import { useView } from '../state/index.ts';
import { Button, classes, IconButton, Menu, MenuCheck, MenuLabel } from '../ui/index.ts';
import { useStepperKeys } from './keys.ts';
import { Narration } from './Narration.tsx';
import {
  goToPosition,
  SPEEDS,
  stepBy,
  togglePlaying,
  useCurrentStep,
  usePlayback,
  usePlayer,
  useTimeline,
} from './playback.ts';
import styles from './Stepper.module.css';
import { TONES } from './tones.ts';

const MOST_MARKS = 40;
const NUMBERS = new Intl.NumberFormat('en');

export function Stepper(): ReactNode {
  return (
    <div className={styles.stepper}>
      <StepControls />
      <StepSentence />
    </div>
  );
}

/** The steps are played, and take keys, for as long as these are on the screen. */
export function StepControls(): ReactNode {
  usePlayer();
  useStepperKeys();
  const timeline = useTimeline();
  const current = useCurrentStep();
  const playing = useView((view) => view.playing);
  return (
    <div className={styles.controls}>
      <Buttons playing={playing} disabled={!current} />
      <Scrubber timeline={timeline} current={current} />
      <Speed />
      <NoteButton />
    </div>
  );
}

export function StepSentence({ isLarge }: { isLarge?: boolean }): ReactNode {
  const { index } = useTimeline();
  const current = useCurrentStep();
  const playing = useView((view) => view.playing);
  const sentence = current ? sentenceOf(index, current.event) : [];
  const text = plainText(sentence);
  return (
    <div
      role="status"
      aria-label="This step"
      aria-live={playing ? 'off' : 'polite'}
      className={classes(styles.sentence, isLarge && styles.large)}
      data-tone={current && TONES[kindOf(index, current.event).tone]}
      style={{ '--letters': text.length } as CSSProperties}
    >
      <p title={text}>
        <Narration sentence={sentence} clickable />
      </p>
    </div>
  );
}

const Buttons = memo(function Buttons({ playing, disabled }: { playing: boolean; disabled: boolean }): ReactNode {
  return (
    <>
      <IconButton
        icon={ChevronFirst}
        label="First step"
        shortcut="Home"
        disabled={disabled}
        onClick={() => goToPosition(0)}
      />
      <IconButton icon={ChevronLeft} label="Step back" shortcut="←" disabled={disabled} onClick={() => stepBy(-1)} />
      <IconButton
        variant="primary"
        className={styles.play}
        icon={playing ? Pause : Play}
        label={playing ? 'Pause' : 'Play'}
        shortcut="Space"
        disabled={disabled}
        onClick={togglePlaying}
      />
      <IconButton icon={ChevronRight} label="Step forward" shortcut="→" disabled={disabled} onClick={() => stepBy(1)} />
      <IconButton
        icon={ChevronLast}
        label="Last step"
        shortcut="End"
        disabled={disabled}
        onClick={() => goToPosition(Infinity)}
      />
    </>
  );
});

function Scrubber({ timeline, current }: { timeline: Timeline; current: Step | undefined }): ReactNode {
  const count = timeline.steps.length;
  const number = current ? current.position + 1 : 0;
  const marks = useMemo(() => marksOf(timeline), [timeline]);
  const along = (position: number): CSSProperties => ({ '--at': position / Math.max(1, count - 1) }) as CSSProperties;
  const [shown, total] = [number, count].map((each) => NUMBERS.format(each));
  return (
    <>
      <div className={styles.scrubber} style={along(Math.max(0, number - 1))}>
        {marks.map(({ id, position, event }) => (
          <span
            key={id}
            className={styles.mark}
            data-tone={event.type === 'end' ? 'error' : 'neutral'}
            style={along(position)}
          />
        ))}
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={`Step ${shown} of ${total}`}
          min={Math.min(1, count)}
          max={count}
          value={number}
          disabled={!current}
          onChange={({ target }) => goToPosition(target.valueAsNumber - 1)}
        />
      </div>
      <span aria-hidden className={styles.count} style={{ minWidth: `${total.length * 2 + 1}ch` }}>
        <b>{shown}</b>/{total}
      </span>
    </>
  );
}

/** Where each command begins, and where the boot fails. */
function marksOf(timeline: Timeline): Step[] {
  const { index, failure } = timeline;
  const events = [...index.ofType('command').slice(-MOST_MARKS), ...(failure ? [failure.moment] : [])];
  return events.flatMap(({ id }) => timeline.at(id) ?? []);
}

const Speed = memo(function Speed(): ReactNode {
  const speed = usePlayback((playback) => playback.speed);
  return (
    <Menu
      trigger={
        <Button variant="ghost" size="sm" className={styles.speed} aria-label={`Speed: ${speed}×`}>
          {speed}×
        </Button>
      }
    >
      <MenuLabel>Speed (keys + and −)</MenuLabel>
      {SPEEDS.map((each) => (
        <MenuCheck key={each} checked={each === speed} onChange={() => usePlayback.setState({ speed: each })}>
          {each}×
        </MenuCheck>
      ))}
    </Menu>
  );
});
