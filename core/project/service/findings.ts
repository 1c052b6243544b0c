// What is wrong in one file, each with the edits that would mend it.
import { missingImport } from '../../java/missing-imports.ts';
import type { Class, Fix, SourceRange } from '../../lang/index.ts';
import { unqualified } from '../../lang/names.ts';
import type { SourceText } from '../../lang/source-text.ts';
import type { Problem } from '../../trace/index.ts';
import type { Analysis } from './analysis.ts';
import { dotted, importables, Imports } from './imports.ts';
import { implementing, together } from './overrides.ts';
import type { Finding } from './protocol.ts';
import { mayBeUnseen } from './unseen.ts';

const UNSEEN = {
  severity: 'info',
  code: 'assumed',
  fix: { title: 'The build may generate it, or have it in another module. If not, check its spelling.' },
} as const;

export function findingsIn(analysis: Analysis, path: string): Finding[] {
  const unit = analysis.units.get(path)!;
  const source = analysis.source(path);
  const imports = new Imports(source, unit);

  function importing(simpleName: string, likeliest?: string): Fix[] {
    const namesakes = importables(analysis, path).filter(({ name }) => name.endsWith(`.${simpleName}`));
    return [...new Set([...(likeliest ? [likeliest] : []), ...namesakes.map(({ name }) => name)])]
      .filter((name) => name.includes('.'))
      .map((name) => ({ title: `Import ${name}.`, edits: [imports.edit(name)] }));
  }

  function withFixes(problem: Problem, type: Class): Finding {
    const { subject, variant } = problem;
    const isUnknownClass = subject !== undefined && variant === 'unknown-class';
    if (isUnknownClass && mayBeUnseen(subject, unit, analysis))
      return { ...problem, ...UNSEEN, fixes: importing(subject) };
    const fixes = [
      ...(isUnknownClass ? importing(subject) : []),
      respelling(problem, source),
      variant === 'unimplemented-method' ? implementing(type, source, imports) : undefined,
    ];
    return { ...problem, fixes: fixes.filter((each) => each !== undefined) };
  }

  const mistakes = analysis
    .classesIn(path)
    .flatMap((type) => analysis.problemsOf(type).map((each) => withFixes(each, type)));
  const forgiven = [...(analysis.names.forgiven.get(unit) ?? [])].map(([name, at]): Finding => ({
    ...missingImport(unit, name, at),
    fixes: importing(unqualified(dotted(name)), dotted(name)),
  }));
  const all = together(forgiven.flatMap(({ fixes }) => fixes[0]?.edits ?? []));
  const atOnce: Fix[] =
    forgiven.length > 1 ? [{ title: `Add all ${forgiven.length} missing imports.`, edits: all }] : [];
  return [...mistakes, ...forgiven.map((each) => ({ ...each, fixes: [...each.fixes, ...atOnce] }))];
}

function respelling({ fix, subject, source: range }: Problem, source: SourceText): Fix | undefined {
  const meant = fix?.meant;
  const [start, end] = source.offsetsOf(range as SourceRange);
  const at = source.text[start] === '@' ? start + 1 : start;
  if (!meant || !subject || !source.text.slice(at, end).startsWith(subject)) return undefined;
  return { title: `Change it to ${meant}.`, edits: [{ range: source.range(at, at + subject.length), text: meant }] };
}
