// The worker in which a workspace runs. Each worker serves one run.
import { reportUncaught, runWorkspace, type Session } from '../../../core/workspace/index.ts';
import type { Answer, Question, Request } from '../protocol.ts';
import { Outbox } from './outbox.ts';
import { warmUp } from './warm-up.ts';

let session: Session;

async function answer(question: Question, outbox: Outbox): Promise<Answer> {
  switch (question.ask) {
    case 'warm-up':
      await warmUp();
      return {};
    case 'run':
      session = await runWorkspace(question.workspace, { onEvent: (event) => outbox.add(event) });
      return { succeeded: session.succeeded };
    case 'execute':
      await session.execute(question.command);
      return {};
    case 'match':
      return { pointcut: session.matchPointcut(question.expression) };
    case 'ping':
      return {};
  }
}

function serve({ ports: [port] }: MessageEvent): void {
  const outbox = new Outbox((text) => port.postMessage(text));
  port.onmessage = ({ data }: MessageEvent<Request>) =>
    answer(data, outbox).then(
      (given) => outbox.send({ say: 'answer', id: data.id, answer: given }),
      (error: unknown) => outbox.send({ say: 'crash', message: String(error) }),
    );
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
