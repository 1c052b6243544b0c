const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Text for XML or HTML, or for an attribute in double quotes. What XML cannot hold at all becomes U+FFFD. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, (odd) => ENTITIES[odd] ?? (/\s/.test(odd) ? ' ' : '\uFFFD'));
}

export type Attributes = Record<string, string | number | undefined>;

/** `children` are markup already. */
export function element(name: string, attributes: Attributes, ...children: string[]): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${escapeMarkup(String(value))}"`,
  );
  return `<${name}${written.join('')}>${children.join('')}</${name}>`;
}
