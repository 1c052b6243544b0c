import type { Command, Settings } from '../../../core/workspace/types.ts';
import type { Guide, PinnedRun, Snapshot, StoredView } from '../../formats/snapshot.ts';
import { findSecrets, isLiteral, isSecretName } from './find.ts';

export interface Secret {
  name: string;
  /** `db.properties:3` */
  place: string;
}

/** The snapshot without the values that look like passwords, and where they were. */
export function withoutSecrets(snapshot: Snapshot): { blanked: Snapshot; secrets: Secret[] } {
  const secrets: Secret[] = [];

  /** Line breaks stay, so that every line keeps its number. */
  function blank(path: string, text: string, place?: string): string {
    let [kept, at, line] = ['', 0, 1];
    for (const { name, start, end } of findSecrets(path, text)) {
      const [before, breaks] = [text.slice(at, start), text.slice(start, end).replace(/[^\r\n]/g, '')];
      line += before.split('\n').length - 1;
      secrets.push({ name, place: place ?? `${path}:${line}` });
      line += breaks.split('\n').length - 1;
      [kept, at] = [kept + before + breaks, end];
    }
    return kept + text.slice(at);
  }

  function blankProperty([name, value]: [string, string]): [string, string] {
    if (!isSecretName(name) || !isLiteral(value)) return [name, blank('', value, 'system properties')];
    secrets.push({ name, place: 'system properties' });
    return [name, ''];
  }

  function blankCommand(command: Command): Command {
    if ('code' in command) return { ...command, code: blank('.ts', command.code, 'a call') };
    if (command.kind !== 'call') return command;
    // Each argument is read with what is written before it, which may name it.
    const args = command.args.map((arg, at) => {
      const lead = at === 0 ? `${command.method}(` : `'${command.args[at - 1].replace(/[^\w.-]/g, '')}', `;
      return blank('.ts', lead + arg, 'a call').slice(lead.length);
    });
    return { ...command, args };
  }

  function blankSettings(settings?: Partial<Settings>): Partial<Settings> {
    return { ...settings, systemProperties: settings?.systemProperties?.map(blankProperty) };
  }

  function blankView(view?: StoredView): StoredView {
    return { ...view, commands: view?.commands?.map(blankCommand) };
  }

  function blankFiles(files: Snapshot['files']): Snapshot['files'] {
    return files.map((file) => ({ ...file, text: blank(file.path, file.text) }));
  }

  function blankPinned(pinned: PinnedRun): PinnedRun {
    const commands = pinned.commands?.map(blankCommand);
    return { ...pinned, files: blankFiles(pinned.files), settings: blankSettings(pinned.settings), commands };
  }

  function blankGuide(guide: Guide): Guide {
    const tour = guide.tour?.map((stop) => ({
      ...stop,
      text: blank('', stop.text, 'a note'),
      view: blankView(stop.view),
    }));
    return { ...guide, note: guide.note && blank('', guide.note, 'a note'), tour };
  }

  const { files, settings, view, guide, pinned } = snapshot;
  const blanked = { ...snapshot, files: blankFiles(files), settings: blankSettings(settings), view: blankView(view) };
  const own = secrets.splice(0);
  const ofGuide = { guide: guide && blankGuide(guide), secrets: secrets.splice(0) };
  const ofPinned = { pinned: pinned && blankPinned(pinned), secrets: secrets.splice(0) };
  // A tour repeats calls, and a pinned run repeats files. What is listed already is not listed again.
  const listed = new Set(own.map(({ name, place }) => `${name} ${place}`));
  const isNew = ({ name, place }: Secret): boolean => listed.size < listed.add(`${name} ${place}`).size;
  const inPinned = ({ name, place }: Secret): Secret => ({ name, place: `${place} of the pinned run` });
  return {
    blanked: { ...blanked, guide: ofGuide.guide, pinned: ofPinned.pinned },
    secrets: [...own, ...ofGuide.secrets.filter(isNew), ...ofPinned.secrets.filter(isNew).map(inPinned)],
  };
}
