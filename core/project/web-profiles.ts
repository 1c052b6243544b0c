// A web application chooses its profiles in `web.xml` or in its initializer, neither of which runs here.
import type { ConfigurableEnvironment } from '../context/index.ts';
import type { SourceRange } from '../lang/index.ts';
import { tracer } from '../trace/index.ts';
import { plainXml } from './plain-xml.ts';

export interface ProfileChoice {
  kind: 'active' | 'default';
  profiles: string[];
  source: SourceRange;
}

const PARAMETER = /<param-name>\s*spring\.profiles\.(active|default)\s*<\/param-name>\s*<param-value>([^<$]*)</g;

export function profilesInWebXml(resources: ReadonlyMap<string, string>): ProfileChoice[] {
  return [...resources].flatMap(([file, text]) => {
    if (!/(^|\/)web\.xml$/.test(file)) return [];
    const plain = plainXml(text);
    return [...plain.matchAll(PARAMETER)].map(({ 1: kind, 2: value, index }) => {
      const line = plain.slice(0, index).split('\n').length;
      const source = { file, line, column: 1, endLine: line + 1, endColumn: 1 };
      return { kind: kind as ProfileChoice['kind'], profiles: value.split(/[,\s]+/).filter(Boolean), source };
    });
  });
}

/** Profiles that the user has chosen win. */
export function applyProfiles(environment: ConfigurableEnvironment, choices: readonly ProfileChoice[]): void {
  const choice = choices.find(({ kind }) => kind === 'active') ?? choices[0];
  if (!choice?.profiles.length || environment.getActiveProfiles().length > 0) return;
  const { kind, profiles, source } = choice;
  if (kind === 'active') environment.setActiveProfiles(...profiles);
  else environment.setDefaultProfiles(...profiles);
  const message = `The project makes ${profiles.join(', ')} its ${kind} profile here, so the boot does too.`;
  tracer?.problem('info', {
    code: 'assumed',
    message,
    source,
    fix: { title: 'To see another, choose the active profiles.' },
  });
}
