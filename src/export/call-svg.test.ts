import { expect, it } from 'vitest';
import type { Diagram } from '../../core/explain/calls/index.ts';
import { callPictureOf } from './call-svg.ts';
import { wrap } from './wrapping.ts';

const code = (text) => ({ text, size: 10, fill: 'ink', isCode: true });
const textsOf = ({ rows }) => rows.map((row) => row.map(({ text }) => text.trim()).join(''));

it('wraps at spaces and line ends, and inside a word only when it must', () => {
  expect(textsOf(wrap([code('one two three\nfour\n')], 48))).toEqual(['one two', 'three', 'four']);
  expect(textsOf(wrap([code('abcdefghijk')], 48))).toEqual(['abcdefgh', 'ijk']);
  expect(wrap([code('')], 48).height).toBe(0);
});

it('keeps all of a long label inside the picture, and says when the call goes on', () => {
  const label = 'x'.repeat(300);
  const diagram: Diagram = {
    participants: [
      { id: 'p1', role: 'caller', title: 'You', subtitle: 'caller' },
      { id: 'p2', role: 'target', title: 'till', subtitle: 'Till' },
    ],
    lines: [
      { kind: 'message', id: 1, active: [], arrow: 'call', from: 'p1', to: 'p2', label },
      { kind: 'message', id: 2, active: ['p2'], arrow: 'call', from: 'p2', to: 'p2', label },
    ],
    isCut: true,
  };
  const { svg, width, height } = callPictureOf(diagram, { title: 'A call', fonts: {}, colour: (token) => token });
  const rows = [...svg.matchAll(/<text x="([\d.-]+)" y="([\d.]+)"[^>]*><tspan[^>]*>(x+)</g)];
  expect(rows.map((row) => row[3]).join('')).toBe(label + label);
  const outside = rows.filter(([, x, y, text]) => +x < 0 || +x + text.length * 13 * 0.6 > width || +y > height);
  expect(outside).toEqual([]);
  expect(svg).toContain('The call goes on');
});
