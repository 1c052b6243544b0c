// Why a bean is wanted, and where a value goes.
import type { Cause, DependencyKind, EventOf } from '../../../trace/events.ts';
import { bean, code, say, withBrackets, type Sentence } from '../sentence.ts';

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth'];

/** The clause after "because". */
export function reasonFor({ cause, context, scope }: EventOf<'create'>): Sentence {
  switch (cause.kind) {
    case 'eager':
      return scope === 'singleton'
        ? say`it is a singleton and is not lazy`
        : say`Beanscope checks every definition by creating it once`;
    case 'requested':
      return say`code asks for it with ${code('getBean()')}`;
    case 'container':
      return say`${cause.role}`;
    default:
      return say`${bean(cause.bean, context)} ${needOf(cause)}`;
  }
}

function needOf({ kind, label = '' }: Extract<Cause, { bean: string }>): Sentence {
  if (isBeanMethodCall(kind, label)) return say`calls ${code(label)} in its ${code('@Bean')} method`;
  switch (kind) {
    case 'depends-on':
      return say`names it in ${code('depends-on')}`;
    case 'factory':
      return say`is created by its method ${code(withBrackets(label))}`;
    case 'parent':
      return say`inherits from it`;
    case 'lookup':
      return say`looks it up through ${code(label)}`;
    case 'expression':
      return say`names it in an expression`;
    default:
      return say`needs it for ${placeOf(kind, label)}`;
  }
}

/** One `@Bean` method calls another, which the trace labels with that call. */
export function isBeanMethodCall(kind: DependencyKind, label: string): boolean {
  return kind === 'constructor' && label.endsWith('()');
}

/** "its property sale", "its first constructor argument". */
export function placeOf(kind: DependencyKind, label: string): Sentence {
  if (kind === 'property') return say`its property ${code(label)}`;
  if (kind !== 'constructor') return say`its autowired ${code(label)}`;
  const position = /^arg(\+?)(\d+)$/.exec(label);
  if (!position) return say`its argument ${code(label)}`;
  if (position[1]) return say`an argument`;
  const at = Number(position[2]);
  return at < ORDINALS.length ? say`its ${ORDINALS[at]} argument` : say`its argument at index ${at}`;
}
