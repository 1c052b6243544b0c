import type { Command } from '../../../core/workspace/types.ts';
import type { Snapshot } from '../../formats/snapshot.ts';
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

  const { files, settings, view } = snapshot;
  const blanked = {
    ...snapshot,
    files: files.map((file) => ({ ...file, text: blank(file.path, file.text) })),
    settings: { ...settings, systemProperties: settings?.systemProperties?.map(blankProperty) },
    view: { ...view, commands: view?.commands?.map(blankCommand) },
  };
  return { blanked, secrets };
}
