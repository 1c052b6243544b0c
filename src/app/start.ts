import { restoreAddress, startAutosave } from '../drafts/autosave.ts';
import { openLastDraft, openOwnDraft } from '../drafts/open-draft.ts';
import { useNothingToEmbed } from '../embed/nothing.ts';
import { openExample } from '../example/open.ts';
import { followLessons } from '../lessons/current.ts';
import { openLessonAt } from '../lessons/open.ts';
import { keepOffline } from '../offline/register.ts';
import { isEmbedded } from '../share/address.ts';
import { followView, openLink } from '../share/open-link.ts';
import { openLocal } from './local.ts';

/** Each looks at the page's address, and gives true if it opened a workspace. The first to do so wins. */
const OPENERS: ((url: URL) => Promise<boolean>)[] = [openLink, openLessonAt, openLocal];

export async function start(): Promise<void> {
  followLessons();
  // Pasting a link into this tab loads no page, and nor does Back.
  addEventListener('popstate', followAddress);
  if (isEmbedded) return followAddress();
  startAutosave();
  keepOffline();
  if (!(await openAddress()) && !(await openLastDraft())) await openExample();
}

async function followAddress(): Promise<void> {
  useNothingToEmbed.setState(false);
  if (await openAddress()) return;
  if (!location.hash) await openExample();
  else if (isEmbedded) useNothingToEmbed.setState(true);
  else restoreAddress();
}

async function openAddress(): Promise<boolean> {
  const url = new URL(location.href);
  if (!isEmbedded && (await openOwnDraft(url))) return true;
  for (const open of OPENERS) {
    if (!(await open(url))) continue;
    await followView(url);
    return true;
  }
  return false;
}
