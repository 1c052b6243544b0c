/** A `pom.xml` or a `web.xml` without its comments and the marks around CDATA. Each line keeps its number. */
export function plainXml(text: string): string {
  return text.replace(/<!--[^]*?(?:-->|$)|<!\[CDATA\[([^]*?)(?:\]\]>|$)/g, (whole, data?: string) =>
    data === undefined ? whole.replace(/[^\n]/g, '') : data,
  );
}
