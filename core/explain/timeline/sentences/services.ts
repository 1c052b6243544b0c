// What is said of @Async, @Scheduled, caching and retry.
import { durationText } from '../../../trace/durations.ts';
import type { EventOf, ServiceEvent } from '../../../trace/events.ts';
import { aside, code, say, type Sentence } from '../sentence.ts';
import type { Wording } from '../wording.ts';
import type { Tellers } from './tellers.ts';

/** The services write code between backticks. */
function marked(text: string): Sentence {
  return text.split('`').flatMap((part, at) => (at % 2 ? code(part) : say`${part}`));
}

function taskOf(event: EventOf<'scheduled' | 'scheduled-run'>, wording: Wording): Sentence {
  return event.method ? say`${code(`${event.method.name}()`)} of ${wording.name(event)}` : say`A task`;
}

/** A transaction has the name of the method that began it. */
export function leftBehind(transaction: string): Sentence {
  const whose = transaction && say` of ${code(transaction.replace(/^.*[.$](?=[^.]+\.[^.]+$)/, ''))}`;
  return say`The transaction${whose} does not follow${aside`: it belongs to the caller’s thread`}.`;
}

export const serviceSentences: Tellers<ServiceEvent['type']> = {
  'hand-off': ({ executor, reason }) => say`The call is handed to ${code(executor)}${aside`: ${marked(reason)}`}.`,

  'async-task'({ method, thread, isInline, handOff }, { index }) {
    const name = code(`${method.name}()`);
    if (isInline)
      return say`${name} stays on the thread ${code(thread)}${aside`, because its executor runs it there`}.`;
    const origin = index.events[handOff];
    const left = origin?.type === 'hand-off' ? origin.transaction : undefined;
    const runs = say`${name} now runs on the thread ${code(thread)}`;
    return left === undefined
      ? say`${runs}${aside`, and its caller does not wait for it`}.`
      : say`${runs}. ${leftBehind(left)}`;
  },

  'task-failed': ({ exception, by, repeats }) =>
    say`${code(exception)} goes to ${marked(by)}${aside`: no caller is waiting for it${repeats && ', and the task stays scheduled'}`}.`,

  scheduled: (event, wording) => say`${taskOf(event, wording)} is scheduled to run ${marked(event.schedule)}.`,

  'scheduled-run': (event, wording) =>
    say`At ${durationText(Math.round(event.clock))}, ${event.method ? taskOf(event, wording) : 'a task'} is due on the thread ${code(event.thread)}${aside`: it runs ${marked(event.schedule)}`}.`,

  cache(event, wording) {
    const [cache, key, value] = [
      code(event.cache),
      event.key && wording.value(event.key),
      event.value && wording.value(event.value),
    ];
    const why = event.reason !== undefined && marked(event.reason);
    switch (event.action) {
      case 'hit':
        return say`Cache hit: ${cache} has ${value} under the key ${key}${why ? aside`, but ${why}` : aside`, so the method does not run`}.`;
      case 'miss':
        return say`Cache miss: ${cache} has nothing under the key ${key}${why && aside` (${why})`}.`;
      case 'put':
        return say`${cache} now has ${value} under the key ${key}.`;
      case 'evict':
        return say`The key ${key} is evicted from ${cache}${why && aside`: ${why}`}.`;
      case 'clear':
        return say`${cache} is emptied${why && aside`: ${why}`}.`;
      case 'skip':
        return say`The cache ${cache} is not used${why && aside`: ${why}`}.`;
    }
  },

  clock: ({ clock }) => say`The clock is at ${durationText(clock)}.`,

  'cache-content': ({ cache }) => say`The entries of ${code(cache)} change.`,

  attempt: ({ attempt, of, waited, after }) =>
    say`Attempt ${attempt}${of !== undefined && ` of ${of}`}${!!waited && `, ${durationText(waited)} later`}${after !== undefined && aside`, because the last one threw ${code(after)}`}.`,

  'retry-ended': ({ exception, reason }) =>
    say`No more attempts: the caller gets ${code(exception)}${aside`, because ${marked(reason)}`}.`,
};
