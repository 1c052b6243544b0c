/** More names than this are forgotten, since an editor goes on parsing for hours. */
const MOST = 100_000;

const known = new Map<string, string>();

/** One string for a name, however often it is written. It takes less room, and is quicker to compare. */
export function interned(written: string): string {
  let name = known.get(written);
  if (name !== undefined) return name;
  if (known.size === MOST) known.clear();
  // An engine compares two strings by address only if both have been the key of a property.
  const holder = Object.create(null) as Record<string, true>;
  holder[written] = true;
  [name] = Object.keys(holder);
  known.set(name, name);
  return name;
}
