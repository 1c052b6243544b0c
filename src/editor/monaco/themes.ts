import { usePreferences, type Theme } from '../../state/index.ts';
import { monaco } from './monaco.ts';

const SYNTAX: Record<Theme, Record<'keyword' | 'type' | 'attribute' | 'string' | 'number' | 'comment', string>> = {
  light: {
    keyword: '3f48cc',
    type: '0a6887',
    attribute: '7a4a9e',
    string: '13693b',
    number: '8f5400',
    comment: '5f667a',
  },
  dark: {
    keyword: 'a4adff',
    type: '6fcdec',
    attribute: 'd0a8ee',
    string: '86d9a8',
    number: 'f2bb57',
    comment: '99a1b5',
  },
};

export function followTheme(): void {
  apply();
  // The colours are read from the page's tokens, so this waits until the page has changed.
  new MutationObserver(apply).observe(document.documentElement, { attributeFilter: ['data-theme'] });
}

function apply(): void {
  const { theme } = usePreferences.getState();
  const page = getComputedStyle(document.documentElement);
  // The build shortens #ffffff to #fff, which Monaco refuses.
  const token = (name: string): string =>
    page
      .getPropertyValue(`--${name}`)
      .trim()
      .replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');
  const { keyword, type, attribute, string, number, comment } = SYNTAX[theme];
  const colours: [string, string[]][] = [
    [token('text').slice(1), ['']],
    [keyword, ['keyword', 'tag', 'metatag', 'key', 'string.key.json']],
    [type, ['type', 'annotation']],
    [attribute, ['attribute.name', 'variable']],
    [string, ['string', 'attribute.value', 'regexp']],
    [number, ['number', 'string.escape']],
    [comment, ['comment', 'delimiter']],
  ];
  monaco.editor.defineTheme(theme, {
    base: theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: false,
    rules: colours.flatMap(([foreground, tokens]) => tokens.map((name) => ({ token: name, foreground }))),
    colors: {
      'editor.background': token('surface'),
      'editor.foreground': token('text'),
      'editor.lineHighlightBackground': `${token('neutral')}12`,
      'editor.selectionBackground': `${token('accent')}38`,
      'editor.inactiveSelectionBackground': `${token('accent')}20`,
      'editorCursor.foreground': token('accent'),
      'editorLineNumber.foreground': `#${comment}`,
      'editorLineNumber.dimmedForeground': `#${comment}`,
      'editorLineNumber.activeForeground': token('text'),
      'editorError.foreground': token('error'),
      'editorWarning.foreground': token('warn'),
      'editorInfo.foreground': token('info'),
      'editorWidget.background': token('surface-raised'),
      'editorWidget.border': token('border'),
      'editorSuggestWidget.selectedBackground': token('accent-soft'),
      'editorSuggestWidget.selectedForeground': token('text'),
      'editorSuggestWidget.selectedIconForeground': token('accent'),
      'editorSuggestWidget.highlightForeground': token('accent'),
      'editorSuggestWidget.focusHighlightForeground': token('accent'),
      ...Object.fromEntries([1, 2, 3].map((depth) => [`editorBracketHighlight.foreground${depth}`, `#${comment}`])),
      'scrollbar.shadow': '#00000000',
      focusBorder: token('accent'),
    },
  });
  monaco.editor.setTheme(theme);
}
