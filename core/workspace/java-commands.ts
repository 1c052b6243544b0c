// A command in Java is one expression. Like any Java, it is parsed outside the sandbox, so it goes there as a file.
import type { Command, WorkspaceFile } from './types.ts';

export function javaFileOf(command: Command): WorkspaceFile | undefined {
  const code = command.language === 'java' ? expressionOf(command) : undefined;
  if (code === undefined) return undefined;
  return { path: '(typed).java', text: `class Typed { Object value =\n${code.trim().replace(/;$/, '')}\n; }` };
}

function expressionOf(command: Command): string | undefined {
  if (command.kind === 'evaluate') return command.code;
  if (command.kind === 'publish') return `publishEvent(${command.code})`;
  if (command.kind !== 'call') return undefined;
  return `getBean(${JSON.stringify(command.bean)}).${command.method}(${command.args.join(', ')})`;
}
