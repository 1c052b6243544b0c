// Events that say where each property comes from, who reads it, and how each condition was decided.
import type { SourceRange } from '../lang/source.ts';

export interface PropertyEntry {
  key: string;
  value: string;
  source?: SourceRange;
}

export interface PropertySourceSnapshot {
  name: string;
  entries: PropertyEntry[];
  /** Why a file or a document is not searched, as a clause: "the profile prod is not active". */
  inactive?: string;
}

/** Placeholders that have a place in the source are `placeholder` events instead. */
export type PropertyReader = 'code' | 'binding' | 'condition' | 'spring';

/** A key under the prefix of a `@ConfigurationProperties` bean that did not reach it. */
export interface UnboundKey {
  key: string;
  why: 'no-property' | 'no-setter';
  source?: SourceRange;
}

/** `assumed` is for what cannot be told here, and `unasked` for what an earlier refusal made needless. */
export type ConditionVerdict = 'matched' | 'failed' | 'assumed' | 'unasked';

export type PropertyEvent =
  /** A message source found a text. `bundle` names its file, as `messages_fr` does. */
  | { type: 'message'; key: string; locale: string; bundle: string }
  /** In the order of search. With `isRelaxed`, `max-size`, `maxSize` and `max_size` are one key. */
  | { type: 'property-sources'; sources: PropertySourceSnapshot[]; isRelaxed?: true }
  /** Sent once for each reader of a key. `label` names the member or the annotation that it is read for. */
  | {
      type: 'property-read';
      key: string;
      value: string | null;
      from: string | null;
      by: PropertyReader;
      label?: string;
    }
  /** `bean` is filled from the keys under `prefix`. With no `keys` and none `unbound`, the prefix matches nothing. */
  | { type: 'bound'; prefix: string; className: string; keys: string[]; unbound: UnboundKey[] }
  /** One annotation of a class, or of its `method`. `reason` is a clause, and `place` is that of the class or method. */
  | {
      type: 'condition';
      className: string;
      method?: string;
      place?: SourceRange;
      annotation: string;
      verdict: ConditionVerdict;
      reason: string;
    };
