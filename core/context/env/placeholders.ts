// `${key}` and `${key:default}`: finding them in a text, and saying where each value came from.
import { javaString } from '../../jdk/index.ts';
import {
  ClassLoader,
  didYouMean,
  IllegalArgumentException,
  nearestName,
  type Related,
  type SourceRange,
} from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { narrowTo } from '../narrow-source.ts';
import { EnumerablePropertySource, leavesOf, type PropertySource } from './property-sources.ts';
import type { PropertyTrace } from './property-trace.ts';

/**
 * A placeholder has no value, or its value leads back to itself.
 * @java org.springframework.util
 */
export class PlaceholderResolutionException extends IllegalArgumentException {}

export interface PlaceholderSyntax {
  prefix: string;
  suffix: string;
  /** What comes before a default. */
  separator: string | null;
  escape: string | null;
}

export const DEFAULT_SYNTAX: Readonly<PlaceholderSyntax> = { prefix: '${', suffix: '}', separator: ':', escape: '\\' };

/** Where a text was written. */
export interface Where {
  bean?: string;
  source?: SourceRange;
}

export interface PlaceholderOptions {
  syntax: PlaceholderSyntax;
  /** What to do about a key that has no value. The answer takes the place of the placeholder. */
  unresolved: (written: string, failure: () => PlaceholderResolutionException) => string;
  /** With it, each value is shown in the trace. */
  where?: Where;
  /** Without `where`, this is told of each key. */
  trace?: PropertyTrace;
}

export const KEEP: PlaceholderOptions['unresolved'] = (written) => written;
export const FAIL: PlaceholderOptions['unresolved'] = (_written, failure) => {
  throw failure();
};

/** Values that each name another twice grow without bound, and so does the time to expand them. */
const MAX_REPLACEMENTS = 10_000;
const MAX_NESTING = 200;

export function replacePlaceholders(
  text: string,
  sources: Iterable<PropertySource>,
  options: PlaceholderOptions,
): string {
  return text.includes(options.syntax.prefix) ? new Replacement(sources, options).inText(text) : text;
}

class Replacement {
  readonly #sources: PropertySource[];
  /** The keys whose values are being expanded, outermost first. */
  readonly #open: { key: string; origin?: SourceRange }[] = [];
  /** The outermost placeholder that is being replaced. */
  #source?: SourceRange;
  #count = 0;
  #depth = 0;

  constructor(
    sources: Iterable<PropertySource>,
    private readonly options: PlaceholderOptions,
  ) {
    this.#sources = leavesOf(sources);
  }

  inText(text: string): string {
    const { prefix, suffix, escape } = this.options.syntax;
    let result = '';
    let at = 0;
    for (let start = text.indexOf(prefix); start >= 0; start = text.indexOf(prefix, at)) {
      const inside = start + prefix.length;
      const end = this.#findOutsideBraces(text, suffix, inside);
      if (end < 0) break;
      if (escape && start > at && text[start - 1] === escape) {
        result += text.slice(at, start - 1) + prefix;
        at = inside;
      } else {
        if (this.#depth === 0) this.#source = this.#placeOf(text, start, end + suffix.length);
        result += text.slice(at, start) + this.#limited(() => this.#placeholder(text.slice(inside, end)));
        at = end + suffix.length;
      }
    }
    return result + text.slice(at);
  }

  #placeOf(text: string, start: number, end: number): SourceRange | undefined {
    const source = this.options.where?.source;
    return tracer ? narrowTo(source, text, { start, end }, ClassLoader.current) : source;
  }

  #placeholder(content: string): string {
    const { prefix, suffix, separator, escape } = this.options.syntax;
    const split = separator ? this.#findSeparator(content, separator) : -1;
    // A key may itself hold the separator, so the whole is tried first.
    const whole = split < 0 || content.includes(prefix) ? null : this.#valueOf(content);
    if (whole !== null) return whole;
    const written = split < 0 ? content : content.slice(0, split);
    const key = this.inText(separator && escape ? written.replaceAll(escape + separator, separator) : written);
    const value = this.#valueOf(key);
    if (value !== null) return value;
    if (split >= 0) return this.#shown(key, this.inText(content.slice(split + (separator?.length ?? 0))), 'default');
    this.#shown(key, null, null);
    return this.options.unresolved(prefix + key + suffix, () => this.#missing(key));
  }

  #valueOf(key: string): string | null {
    for (const source of this.#sources) {
      const value = source.getProperty(key);
      if (value == null) continue;
      if (this.#open.some((each) => each.key === key)) throw this.#circular(key);
      const origin = source.originOf(key);
      this.#open.push({ key, origin });
      const expanded = this.inText(javaString(value));
      this.#open.pop();
      return this.#shown(key, expanded, source.getName(), origin);
    }
    return null;
  }

  #findSeparator(content: string, separator: string): number {
    let at = this.#findOutsideBraces(content, separator, 0);
    while (at > 0 && content[at - 1] === this.options.syntax.escape) {
      at = this.#findOutsideBraces(content, separator, at + 1);
    }
    return at;
  }

  #findOutsideBraces(text: string, wanted: string, from: number): number {
    const { prefix, suffix } = this.options.syntax;
    const bracket = { '}': '{', ']': '[', ')': '(' }[suffix];
    const opener = bracket && prefix.endsWith(bracket) ? bracket : prefix;
    for (let at = from, depth = 0; at < text.length; at++) {
      if (depth === 0 && text.startsWith(wanted, at)) return at;
      if (depth > 0 && text.startsWith(suffix, at)) depth--;
      else if (text.startsWith(opener, at)) depth++;
    }
    return -1;
  }

  #limited(expand: () => string): string {
    if (++this.#count > MAX_REPLACEMENTS || ++this.#depth > MAX_NESTING) {
      throw new PlaceholderResolutionException(
        `One value needs more than ${MAX_REPLACEMENTS} placeholders, or nests them more than ${MAX_NESTING} deep.`,
      ).diagnosed({ code: 'too-deep', source: this.#source });
    }
    const result = expand();
    this.#depth--;
    return result;
  }

  #shown<V extends string | null>(key: string, value: V, from: string | null, origin?: SourceRange): V {
    if (!tracer) return value;
    if (!this.options.where) {
      const found = this.#sources.find((each) => each.getName() === from);
      this.options.trace?.read(key, value, found);
      return value;
    }
    const [bean, source] = [this.options.where.bean, this.#source];
    const names = this.#sources.map((each) => each.getName());
    const searched = from !== null && names.includes(from) ? names.slice(0, names.indexOf(from) + 1) : names;
    tracer.emit({ type: 'placeholder', bean, source, key, value, from, searched, origin });
    return value;
  }

  #missing(key: string): PlaceholderResolutionException {
    const { prefix, suffix, separator } = this.options.syntax;
    const names = this.#sources.map((source) => source.getName());
    const known = this.#sources.flatMap((each) =>
      each instanceof EnumerablePropertySource ? each.getPropertyNames() : [],
    );
    const nearest = nearestName(key, known);
    const orDefault = separator ? `, or give a default: ${prefix}${key}${separator}value${suffix}` : '';
    const searched =
      names.length > 0 ? `Searched, in order: ${names.join(', ')}.` : 'There are no property sources to search.';
    return new PlaceholderResolutionException(`${prefix}${key}${suffix} has no value. ${searched}`).diagnosed({
      code: 'unresolved-placeholder',
      variant: 'no-value',
      subject: key,
      source: this.#source,
      related: this.#path(),
      fix: nearest ? didYouMean(nearest) : { title: `Add ${key} to a properties file${orDefault}.` },
    });
  }

  #circular(key: string): PlaceholderResolutionException {
    const keys = [...this.#open.map((each) => each.key), key];
    const ring = keys.slice(keys.indexOf(key)).join(' → ');
    return new PlaceholderResolutionException(`These placeholders refer to each other in a cycle: ${ring}.`).diagnosed({
      code: 'circular-placeholder',
      subject: key,
      source: this.#source,
      related: this.#path(),
      fix: { title: 'Give one of them a value of its own.' },
    });
  }

  #path(): Related[] {
    return this.#open.map(({ key, origin }) => ({
      message: `It is reached through the value of ${key}.`,
      source: origin,
    }));
  }
}
