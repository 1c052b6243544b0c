// Only what a program reaches matters to Beanscope, but one file that does not compile stops Maven.
import { filenameOf } from '../../../core/lang/paths.ts';
import type { JavaUnit } from '../../../core/java/unit.ts';
import { unknownIn } from './dependencies.ts';
import { wordsOf } from './java-text.ts';
import { mistakesOf, problemsOf, textAt, type Compiled } from './compiled.ts';

/** The Java files that cannot be compiled, and that neither the main, a bean nor a resource leads to by name. */
export function uselessFiles(compiled: Compiled): string[] {
  const { units, files, run } = compiled;
  const words = new Map(files.map(({ path, text }) => [path, wordsOf(text)]));
  const namesOf = ({ path, types }: JavaUnit): string[] =>
    types.length > 0 ? types.map(({ name }) => name) : [filenameOf(path).replace(/\.java$/i, '')];
  const mentions = (path: string, unit: JavaUnit): boolean => namesOf(unit).some((name) => words.get(path)!.has(name));

  const { main, beans = [] } = run.java?.plan ?? {};
  const resources = files.map(({ path }) => path).filter((path) => /\.(xml|factories|imports)$/.test(path));
  const needed = new Set([...resources, ...[main ?? [], beans].flat().map(({ unit }) => unit.path)]);
  for (const path of needed) for (const unit of units) if (mentions(path, unit)) needed.add(unit.path);

  const mistaken = new Set(mistakesOf(compiled).map(({ source }) => source?.file));
  const spare = units.filter(({ path }) => !needed.has(path));
  const useless = new Set(
    spare.filter(
      ({ path }) => mistaken.has(path) || unknownIn({ path, text: textAt(compiled, path) }, compiled).length > 0,
    ),
  );
  for (const unit of useless) for (const other of spare) if (mentions(other.path, unit)) useless.add(other);
  const repeated = problemsOf(compiled, 'duplicate-class').map(({ source }) => source!.file);
  const isCopy = ({ path, types }: JavaUnit): boolean =>
    types.length > 0 && repeated.filter((file) => file === path).length >= types.length;
  return [...useless, ...units.filter(isCopy)].map(({ path }) => path);
}
