import type { ClassLoader } from '../../lang/index.ts';

/** What `META-INF/aop.xml` says, as far as it matters here. */
interface WeaverSettings {
  /** Null when there is no such file. */
  aspects: string[] | null;
  includes: string[];
  excludes: string[];
}

export function weaverSettings(loader: ClassLoader): WeaverSettings {
  const files = [...loader.resources].filter(([path]) => /(^|\/)META-INF\/aop\.xml$/.test(path));
  const text = files.map(([, content]) => content.replace(/<!--[^]*?(-->|$)/g, '')).join('\n');
  const weaver = text.replace(/<aspects\b[^]*?(<\/aspects\s*>|$)/g, '');
  const values = (within: string, element: string, attribute: string): string[] =>
    [...within.matchAll(new RegExp(`<${element}\\s[^<>]*?\\b${attribute}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`, 'g'))].map(
      ([, double, single]) => (double ?? single).replaceAll('&amp;', '&').replaceAll(' AND ', ' && ').trim(),
    );
  return {
    aspects: files.length > 0 ? values(text, 'aspect', 'name') : null,
    includes: values(weaver, 'include', 'within'),
    excludes: values(weaver, 'exclude', 'within'),
  };
}
