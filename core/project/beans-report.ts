// Tells the JSON of `/actuator/beans` from other text, without loading what reads it.

/** A response that was copied with its headers, or with the command before it, starts further down. */
export const REPORT = /\{\s*"contexts"\s*:\s*\{|\[\s*\{\s*"context"\s*:/;

export function isBeansReport(text: string): boolean {
  const start = text.slice(0, 2000);
  return start.includes('"context') && REPORT.test(start) && /"dependencies"\s*:/.test(text);
}
