import { escapeMarkup } from '../export/markup.ts';

export function embedSnippet(address: string, name: string): string {
  const [src, title] = [address, `${name} · Beanscope`].map(escapeMarkup);
  return `<iframe src="${src}" title="${title}" width="100%" height="560" style="border:1px solid #8885;border-radius:8px" loading="lazy"></iframe>`;
}
