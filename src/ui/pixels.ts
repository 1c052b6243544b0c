/** A rem is larger on a large screen. */
export function pixelsOf(rem: number): number {
  return Math.round(rem * parseFloat(getComputedStyle(document.documentElement).fontSize));
}
