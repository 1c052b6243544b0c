// Both the container and the rules on a trace find calls on `this`. The page loads this file, so it imports only types.
import type { Diagnosis } from '../../lang/source.ts';
import type { AdviceSnapshot } from '../../trace/index.ts';

export function diagnoseSelfInvocation(caller: string, method: string, bypassed: readonly AdviceSnapshot[]): Diagnosis {
  const advice = [...new Set(bypassed.map(({ name }) => name))].join(' and ');
  return {
    code: 'self-invocation',
    message: `${caller} calls ${method}() on this, which is not the proxy, so ${advice} does not run.`,
    subject: method,
    related: bypassed.map(({ name, bean, source }) => ({ message: `${name} is bypassed.`, bean, source })),
    fix: { title: `Move ${method}() to another bean, or call it on the proxy.` },
  };
}
