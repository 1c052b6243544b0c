import { version } from '../package.json';
import { HELP, parseCall, UsageError, type Call } from './arguments.ts';
import { printable } from './terminal.ts';

// Each command loads only what it needs, so that help and the server do not wait for the container.
async function perform(call: Call): Promise<number> {
  switch (call.command) {
    case 'help':
    case 'version':
      console.log(call.command === 'help' ? HELP : version);
      return 0;
    case 'serve':
      return (await import('./serve.ts')).serve(call);
    case 'run':
      return (await import('./run.ts')).run(call);
    case 'inspect':
      return (await import('./inspect.ts')).printInspection(call);
  }
}

// A reader that has had enough, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

/** Left to itself, Node would first free the whole heap, object by object. */
function exitOnceWritten(): void {
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}

async function main(): Promise<void> {
  try {
    const call = parseCall(process.argv.slice(2));
    const status = await perform(call);
    process.exitCode ||= status;
    if (call.command === 'inspect') exitOnceWritten();
  } catch (error) {
    const isUsage = error instanceof UsageError;
    if (isUsage) console.error(`beanscope: ${printable(error.message)}\nSee beanscope --help.`);
    else console.error('beanscope: this is a bug in Beanscope, and not in your files.\n', error);
    process.exitCode = isUsage ? 2 : 1;
  }
}

void main();
