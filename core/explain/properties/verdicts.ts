// One or two sentences on why a key has its value, has none, or is not used.
import { relaxedKey } from '../../lang/names.ts';
import { nearestName } from '../../lang/nearest-name.ts';
import { filenameOf } from '../../lang/paths.ts';
import type { ContextId, EventOf, UnboundKey } from '../../trace/events.ts';
import { counted, simpleName } from '../timeline/sentence.ts';
import type { TraceIndex } from '../trace-index.ts';
import type { Draft, Property } from './index.ts';

type Verdict = Pick<Property, 'status' | 'verdict'>;

const OF_LIBRARIES = /^(spring|server|logging|management|info|springdoc|eureka|mybatis(-plus)?)\.|^(debug|trace)$/;
/** Each search for a slip reads every other key. */
const MAX_SEARCHES = 200;

const FRIENDLY_NAMES: Readonly<Record<string, string>> = {
  commandLineArgs: 'the command line',
  systemProperties: 'the system properties',
  systemEnvironment: 'the environment variables',
  defaultProperties: 'the default properties',
  localProperties: 'the configurer’s own properties',
};

/** A property source as people would call it. */
export function sourceTitle(name: string): string {
  if (Object.hasOwn(FRIENDLY_NAMES, name)) return FRIENDLY_NAMES[name];
  const path = /\[(.+)\]$/.exec(name)?.[1] ?? name;
  return /(^|\/)config\/[^/]+$/.test(path) ? `config/${filenameOf(path)}` : filenameOf(path);
}

export class Verdicts {
  readonly #bound: readonly EventOf<'bound'>[];
  readonly #unbound = new Map<string, { why: UnboundKey['why']; className: string }>();
  readonly #isRead: boolean;
  readonly #set: string[];
  readonly #wanted: string[];
  #searches = 0;

  constructor(index: TraceIndex, context: ContextId, all: Draft[]) {
    this.#bound = index.ofType('bound').filter((event) => event.context === context);
    for (const { unbound, className } of this.#bound)
      for (const { key, why } of unbound) this.#unbound.set(relaxedKey(key), { why, className: simpleName(className) });
    this.#isRead = index.ofType('instantiated').some(({ hollow, standIn }) => hollow && !standIn);
    this.#set = all.filter(({ winner }) => winner).map(({ key }) => key);
    this.#wanted = all.filter(({ winner, uses }) => !winner && uses.length > 0).map(({ key }) => key);
  }

  on(property: Draft): Verdict {
    const { key, winner, settings, uses } = property;
    const answered = uses.find(({ from }) => from !== null && from !== 'default');
    const unbound = this.#unbound.get(relaxedKey(key));
    if (unbound?.why === 'no-setter')
      return {
        status: 'unread',
        verdict: `\`${unbound.className}\` has a getter for it but no setter, so it cannot be bound.`,
      };
    if (answered) return { status: 'used', verdict: whyItWins(property, winner?.from ?? answered.from!) };
    if (uses.length > 0) return this.#unanswered(property);
    if (!winner)
      return {
        status: 'inactive',
        verdict: `It is set only in ${sourceTitle(settings[0].from)}, and ${settings[0].inactive}.`,
      };
    if (unbound)
      return {
        status: 'unread',
        verdict: `It is under the prefix of \`${unbound.className}\`, which has no property of that name.`,
      };
    if (OF_LIBRARIES.test(key))
      return {
        status: 'library',
        verdict: 'It is meant for a part of Spring Boot or a library that does not run here.',
      };
    const nothing = this.#isRead
      ? 'No placeholder, condition or binding reads it, but code that does not run here might.'
      : 'Nothing has read it in this run.';
    return { status: 'unread', verdict: `${nothing}${this.#likelyReader(key)}` };
  }

  #unanswered({ key, winner, settings, uses }: Draft): Verdict {
    const hint = winner
      ? winner.key === uses[0].key
        ? `It is in ${sourceTitle(winner.from)}, which was not searched when it was asked for.`
        : `It is asked for as \`${uses[0].key}\`. Relaxed names work only when the key is asked for in lower case with dashes.`
      : settings.length > 0
        ? `It is set only in ${sourceTitle(settings[0].from)}, and ${settings[0].inactive}.`
        : `No property source has it.${this.#likelyKey(key)}`;
    const isMissing = uses.some(({ by, value }) => by === 'placeholder' && value === null);
    if (isMissing || uses.every(({ value }) => value === null))
      return { status: isMissing ? 'missing' : 'unset', verdict: hint };
    return { status: 'default', verdict: `The placeholder’s default is used. ${hint}` };
  }

  #likelyKey(key: string): string {
    if (this.#set.includes(`${key}[0]`)) return ` There is a list, \`${key}[0]\`, which only binding can read whole.`;
    const nearest = this.#nearest(key, this.#set);
    return nearest ? ` There is \`${nearest}\`: is one of the two misspelt?` : '';
  }

  #likelyReader(key: string): string {
    const empty = this.#bound.find(({ prefix, keys }) => keys.length === 0 && key.includes(`.${prefix}.`));
    if (empty) return ` \`${simpleName(empty.className)}\` has the prefix \`${empty.prefix}\`, which matches nothing.`;
    const nearest = this.#nearest(key, this.#wanted);
    return nearest ? ` \`${nearest}\` is asked for: is one of the two misspelt?` : '';
  }

  #nearest(key: string, others: string[]): string | undefined {
    return others.length > 0 && ++this.#searches <= MAX_SEARCHES ? nearestName(key, others) : undefined;
  }
}

function whyItWins({ settings }: Draft, from: string): string {
  const beaten = settings.filter((each) => !each.inactive && each.from !== from);
  if (beaten.length === 0)
    return `It comes from ${sourceTitle(from)}${settings.length > 1 ? ', the only active source that has it' : ''}.`;
  const losers =
    beaten.length > 2
      ? counted(beaten.length, 'other source')
      : beaten.map((each) => sourceTitle(each.from)).join(' and ');
  return `It comes from ${sourceTitle(from)}, which Spring searches before ${losers}.`;
}
