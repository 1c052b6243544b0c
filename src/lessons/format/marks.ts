// A mark such as `{java}` or `{xml,ts}` keeps a paragraph, a goal or a diff for those styles.
import type { WorkspaceFile } from '../../../core/workspace/types.ts';
import type { Challenge } from './lesson.ts';
import { isVersion1, styleOf, STYLES, type Style } from './style.ts';

const MARK = /^\{([a-z, ]+)\} /;
const MARK_OF_VERSION_1 = /^\{(xml|ts)\} /;

/** From what stands between the braces. Nothing, if that is not a list of styles. */
export function stylesNamed(list: string): Style[] | undefined {
  const names = list.split(',').map((name) => name.trim());
  const styles = STYLES.filter((style) => names.includes(style));
  return styles.length === names.length ? styles : undefined;
}

/** The text as it is read with these files: without the paragraphs of other styles, and without marks. */
export function textFor(markdown: string, files: readonly WorkspaceFile[]): string {
  const style = styleOf(files);
  const pattern = isVersion1(files) ? MARK_OF_VERSION_1 : MARK;
  return markdown
    .split('\n\n')
    .flatMap((paragraph) => {
      const [mark = '', list = ''] = pattern.exec(paragraph) ?? [];
      const styles = stylesNamed(list);
      if (!styles) return paragraph;
      return styles.includes(style) ? paragraph.slice(mark.length) : [];
    })
    .join('\n\n');
}

/** Without the goals of other styles. */
export function challengeFor(challenge: Challenge, files: readonly WorkspaceFile[]): Challenge {
  if (isVersion1(files)) return challenge;
  const goals = challenge.goals.flatMap((goal) => {
    const text = textFor(goal.text, files);
    return goal.text && !text ? [] : { ...goal, text };
  });
  return { ...challenge, goals };
}
