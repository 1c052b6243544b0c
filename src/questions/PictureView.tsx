import { useId, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { centreOf, pathOf } from '../../core/explain/graph/index.ts';
import { useSelectedBean } from '../state/index.ts';
import { choose, point } from './leads.ts';
import { MARGIN, type Drawn } from './picture-layout.ts';
import styles from './PictureView.module.css';

export function PictureView({ label, picture, layout, scale }: Drawn & { label: string }): ReactNode {
  const head = useId();
  const selected = useSelectedBean();
  const [hovered, setHovered] = useState<string>();
  const subject = useRef<HTMLButtonElement>(null);
  const lit = hovered ?? (picture.shapes.some(({ id }) => id === selected) ? selected : undefined);
  const subjectAt = picture.shapes.findIndex(({ tone }) => tone === 'accent');
  const [x, y] = [layout.bounds.x - MARGIN, layout.bounds.y - MARGIN];
  const [width, height] = [layout.bounds.width + 2 * MARGIN, layout.bounds.height + 2 * MARGIN];
  useLayoutEffect(() => void subject.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' }), [layout]);
  return (
    <figure aria-label={label} className={styles.figure}>
      <div className={styles.window}>
        <div className={styles.sheet} style={{ width, height, zoom: Math.floor(scale * 100) / 100 }}>
          <svg aria-hidden viewBox={`${x} ${y} ${width} ${height}`}>
            <marker
              id={head}
              viewBox="0 0 10 10"
              refX="9"
              refY="5"
              markerWidth="9"
              markerHeight="9"
              markerUnits="userSpaceOnUse"
              orient="auto"
            >
              <path d="M0,0L10,5L0,10z" fill="context-stroke" />
            </marker>
            {layout.arrows.map(({ id, from, to, points, label }, at) => {
              const { tone, isDashed, label: text } = picture.links[at];
              const isLit = from === lit || to === lit;
              return (
                <g key={id} data-tone={tone} data-lit={isLit || undefined} data-dim={(hovered && !isLit) || undefined}>
                  <path d={pathOf(points)} data-dashed={isDashed || undefined} markerEnd={`url(#${head})`} />
                  {label && <text {...centreOf(label)}>{text}</text>}
                </g>
              );
            })}
          </svg>
          {layout.boxes.map((box, at) => {
            const shape = picture.shapes[at];
            return (
              <button
                key={box.id}
                ref={at === subjectAt ? subject : undefined}
                type="button"
                className={styles.shape}
                style={{ left: box.x - x, top: box.y - y, width: box.width, height: box.height }}
                data-tone={shape.tone}
                aria-pressed={shape.bean && shape.bean === selected}
                onClick={() => (shape.question ? choose(shape) : point(shape))}
                onDoubleClick={() => choose(shape)}
                onPointerEnter={() => setHovered(box.id)}
                onPointerLeave={() => setHovered(undefined)}
              >
                <b>{box.title}</b> <span>{box.subtitle}</span>
              </button>
            );
          })}
        </div>
      </div>
      {picture.caption && <figcaption>{picture.caption}</figcaption>}
    </figure>
  );
}
