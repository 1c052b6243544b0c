// The worker in which a workspace runs. Once the workspace's code has run in it, it serves no other run.
import { reportUncaught, runWorkspace, type Session, type Workspace } from '../../../core/workspace/index.ts';
import { loadPacks, packsFor } from '../../../core/workspace/packs.ts';
import { withChanges } from '../changes.ts';
import type { Answer, Chunk, Question, Request } from '../protocol.ts';
import { Outbox } from './outbox.ts';

let session: Session;
let workspace: Workspace | undefined;
let outbox: Outbox;
const awaited = new Map<string, (text: string) => void>();

/** The build turns each `import()` into calls of this. */
export function fetchChunk(name: string): Promise<string> {
  outbox.send({ say: 'need', chunk: name });
  return new Promise((resolve) => awaited.set(name, resolve));
}

async function answer(question: Question): Promise<Answer> {
  switch (question.ask) {
    case 'load':
      await loadPacks(question.packs);
      return {};
    case 'warm-up':
      await (await runWorkspace(question.workspace, { onEvent: (event) => void JSON.stringify(event) })).exit();
      return {};
    case 'run':
      workspace = {
        files: withChanges(workspace?.files, question.files),
        parsed: withChanges(workspace?.parsed, question.parsed),
        settings: question.settings,
      };
      session = await runWorkspace(workspace, { onEvent: (event) => outbox.add(event) });
      return { succeeded: session.succeeded, packs: packsFor(workspace) };
    case 'execute':
      await session.execute(question.command, question.parsed);
      return {};
    case 'match':
      return { pointcut: session.matchPointcut(question.expression) };
    case 'ping':
      return {};
  }
}

function serve({ ports: [port] }: MessageEvent): void {
  outbox = new Outbox((text) => port.postMessage(text));
  port.onmessage = ({ data }: MessageEvent<Request | Chunk>) => {
    if ('text' in data) return awaited.get(data.name)?.(data.text);
    answer(data).then(
      (given) => outbox.send({ say: 'answer', id: data.id, answer: given }),
      (error: unknown) => outbox.send({ say: 'crash', message: String(error) }),
    );
  };
}

addEventListener('message', serve, { once: true });
addEventListener('error', (event) => {
  event.preventDefault();
  reportUncaught(event.error ?? new Error(event.message));
});
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  reportUncaught(event.reason);
});
