// Values that are written down, and do not arrive.
import type { AnnotationUse, ClassDescriptor } from '../../../lang/descriptors.ts';
import { relaxedKey } from '../../../lang/names.ts';
import { didYouMean } from '../../../lang/nearest-name.ts';
import { filenameOf } from '../../../lang/paths.ts';
import type { SourceRange } from '../../../lang/source.ts';
import { usesOnMembers } from '../../../project/annotation-uses.ts';
import type { Problem, PropertyEntry } from '../../../trace/events.ts';
import { warning, type Facts } from '../facts.ts';
import { hasMark, markOn } from '../marks.ts';

interface Setting extends PropertyEntry {
  from: string;
  inactive?: string;
}

/** The first setting of each key that a file has, with the active ones first. */
function settingsOf({ index }: Facts): Map<string, Setting> {
  const sources = index.ofType('property-sources').flatMap(({ sources }) => sources);
  const all = sources
    .toSorted((a, b) => Number(!!a.inactive) - Number(!!b.inactive))
    .flatMap(({ name, entries, inactive }) =>
      entries.flatMap((entry) => (entry.source ? { ...entry, from: name, inactive } : [])),
    );
  return new Map(all.reverse().map((each) => [each.key, each]));
}

const fileOf = ({ source }: PropertyEntry): string => filenameOf(source!.file);

/** Keys that differ only in case, in separators, or in the order of their letters. */
const gistOf = (key: string): string =>
  [...key.toLowerCase().replace(/[^\p{L}]/gu, '')].sort().join('') + key.replace(/\D/g, '');

function unreadByGist(facts: Facts): Map<string, Setting> {
  const { index } = facts;
  const read = new Set(
    [...index.ofType('placeholder'), ...index.ofType('property-read')].flatMap(({ key, from }) =>
      from && from !== 'default' ? relaxedKey(key) : [],
    ),
  );
  const unread = [...facts.once(settingsOf).values()].filter(
    ({ key, inactive }) => !inactive && !read.has(relaxedKey(key)),
  );
  return new Map(unread.map((each) => [gistOf(each.key), each]));
}

/** Why a key that a file seems to have was not found. */
function whyNotFound(facts: Facts, key: string): { why: string; fix: string; setting: Setting } | undefined {
  const settings = facts.once(settingsOf);
  let setting = settings.get(`${key}[0]`);
  if (setting && !setting.inactive)
    return {
      setting,
      why: `${fileOf(setting)} has a list there, whose keys are ${key}[0] and so on.`,
      fix: 'Write the values on one line between commas, or bind them with @ConfigurationProperties.',
    };
  setting = settings.get(key);
  if (setting?.inactive) return { setting, why: `${fileOf(setting)} has it, but ${setting.inactive}.`, fix: '' };
  return (
    setting && {
      setting,
      why: `${fileOf(setting)} has it, but was not searched: it is loaded later, or by a second configurer.`,
      fix: 'Load it first, or list all the files in one configurer.',
    }
  );
}

export function withWhyUnresolved(problem: Problem, facts: Facts): Problem {
  const { variant, subject: key, message, related = [] } = problem;
  if (variant !== 'no-value' || !key) return problem;
  const found = whyNotFound(facts, key);
  const hasKey = ({ path, text }: { path: string; text: string }): boolean =>
    path.endsWith('.properties') && text.split('\n').some((line) => line.split(/[=:]/)[0].trim() === key);
  const unread = found ? undefined : facts.files.find(hasKey);
  if (unread) return { ...problem, message: `${message} ${filenameOf(unread.path)} has it, but is not among them.` };
  if (!found) return problem;
  return {
    ...problem,
    message: `${message} ${found.why}`,
    related: [{ message: found.why, source: found.setting.source }, ...related],
    fix: found.fix ? { title: found.fix } : problem.fix,
  };
}

export function* defaultsThatHideValues(facts: Facts): Generator<Problem> {
  for (const event of facts.index.ofType('placeholder')) {
    const { key, from, searched } = event;
    if (from !== 'default') continue;
    const found = whyNotFound(facts, key);
    const unread = facts.once(unreadByGist);
    const gist = gistOf(key);
    const slip =
      unread.get(gist) ??
      [...gist]
        .map((_, at) => unread.get(gist.slice(0, at) + gist.slice(at + 1)))
        .find((each) => each && !/\d/.test(key));
    const isHidden = found?.fix && (found.setting.key !== key || !searched.includes(found.setting.from));
    const setting = isHidden ? found.setting : slip?.key !== key && slip;
    if (!setting) continue;
    yield warning(event, isHidden ? found.fix : didYouMean(setting.key), {
      code: 'default-hides-value',
      subject: key,
      message: `\${${key}} gets its default. ${isHidden ? found.why : `${fileOf(setting)} has ${setting.key}, which nothing reads.`}`,
      related: [{ message: `${setting.key} is set here.`, source: setting.source }],
    });
  }
}

/** Read as properties, a YAML file has keys with no value, and indented ones after them. */
export function* yamlAsProperties({ index }: Facts): Generator<Problem> {
  for (const event of index.ofType('property-sources')) {
    for (const { entries } of event.sources) {
      const at = entries.findIndex(({ value, source }) => value === '' && source?.column === 1);
      const { key, source } = entries[at + 1] ?? {};
      // Spring Boot reads its own files as well, and rightly.
      if (at < 0 || !source || source.column === 1 || !/(^|\/)(?!application)[^/]*\.ya?ml$/.test(source.file)) continue;
      yield warning(event, 'Make it a properties file, or load it with spring.config.import.', {
        code: 'yaml-as-properties',
        subject: source.file,
        message: `${filenameOf(source.file)} is read as a properties file, since @PropertySource and placeholder configurers do not know YAML. So it has the key ${key}, not ${entries[at].key}.${key}.`,
        source,
      });
    }
  }
}

const NEARLY_A_PLACEHOLDER = /^(?!\$\{.*\})(\$ ?[{(]?|\{\$?|#\{|)([\w-]+(?:\.[\w-]+)*)(:[^{}]*)?[})]?$/;

function valuesIn(facts: Facts, type: ClassDescriptor): AnnotationUse[] {
  const isValue = (use: AnnotationUse): boolean =>
    markOn(facts, { name: '', annotations: [use] }, /^Value$/) !== undefined;
  return hasMark(facts, type, /^Value$/) ? usesOnMembers(type).filter(isValue) : [];
}

export function* placeholdersWithoutBraces(facts: Facts): Generator<Problem> {
  const settings = facts.once(settingsOf);
  for (const event of settings.size > 0 ? facts.index.ofType('create') : []) {
    if (
      event.scope !== 'singleton' &&
      facts.index.ofBean(`${event.context ?? 0}:${event.bean}`).find(({ type }) => type === 'create') !== event
    )
      continue;
    const uses = facts.classes.hierarchyOf(facts.classNameOf(event) ?? '').flatMap((type) => valuesIn(facts, type));
    const written: [text: unknown, source?: SourceRange, property?: string][] = [
      ...uses.map(({ attributes, source }): [unknown, SourceRange?] => [attributes.value, source]),
      ...(facts.definitionOf(event)?.parts ?? []).flatMap(
        ({ kind, text, source, name }): [string, SourceRange?, string?][] =>
          kind !== 'attribute' && text[0] === '"' ? [[text.slice(1, -1), source, name]] : [],
      ),
    ];
    for (const [text, source, property] of written) {
      const [whole, opening, key, fallback = ''] = NEARLY_A_PLACEHOLDER.exec(String(text)) ?? [];
      if (!whole || !settings.has(key) || (!key.includes('.') && /^#?\{?$/.test(opening))) continue;
      // XML often gives the name of a key as a value, and `#{mail.host}` may read a bean.
      if (!opening && property !== undefined && !key.endsWith(`.${property}`)) continue;
      if (opening === '#{' && facts.definitionOf({ ...event, bean: key.split('.')[0] })) continue;
      yield warning(event, didYouMean(`\${${key}${fallback}}`), {
        code: 'not-a-placeholder',
        subject: whole,
        message: `"${whole}" is not a placeholder, so ${event.bean} does not get the value that ${fileOf(settings.get(key)!)} has for ${key}.`,
        source,
      });
    }
  }
}
