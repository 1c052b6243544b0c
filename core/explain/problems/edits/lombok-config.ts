import type { TextEdit } from '../../../lang/source.ts';
import type { Facts } from '../facts.ts';

/** Adds a line to the lombok.config that is nearest above `file`. A new one goes beside the build file, or at the root. */
export function lombokSettingAdded({ files, texts }: Facts, file: string, setting: string): TextEdit[] | undefined {
  if (!texts.of(file).text) return undefined;
  const nearest = (name: RegExp): string | undefined =>
    files
      .flatMap(({ path }) => (name.test(path) ? path.replace(name, '') : []))
      .filter((folder) => file.startsWith(folder))
      .sort((a, b) => b.length - a.length)[0];
  const folder = nearest(/(?<=^|\/)lombok\.config$/) ?? nearest(/(?<=^|\/)(pom\.xml|build\.gradle(\.kts)?)$/) ?? '';
  const config = texts.of(`${folder}lombok.config`);
  const gap = /[^\r\n]$/.test(config.text) ? config.lineBreak : '';
  return [config.edit(config.text.length, gap + setting + config.lineBreak)];
}
