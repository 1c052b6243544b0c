import { openExample } from '../example/open.ts';
import { openLocal } from './local.ts';

/** Each looks at the page's address, and gives true if it opened a workspace. The first to do so wins. */
const OPENERS: ((url: URL) => Promise<boolean>)[] = [openLocal];

export async function start(): Promise<void> {
  const url = new URL(location.href);
  for (const open of OPENERS) if (await open(url)) return;
  await openExample();
}
