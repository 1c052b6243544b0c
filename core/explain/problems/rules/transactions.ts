// Transactions that end otherwise than their authors are likely to think.
import type { MethodDescriptor } from '../../../lang/descriptors.ts';
import type { AdviceSnapshot, EventOf, MethodAdvice, Problem, TraceEvent } from '../../../trace/events.ts';
import { beanKey } from '../../trace-index.ts';
import { simpleName } from '../classes.ts';
import { warning, type Facts } from '../facts.ts';
import { allMarks, isSameMethod, ownBeans, proxiesOf } from '../marks.ts';

const WRITES = /^(REQUIRE\w+|NESTED|MANDATORY) transaction$/;
const JOINS = /^(REQUIRED|MANDATORY|SUPPORTS) transaction/;
const CATCHES_ALL = /(^|\.)(Throwable|(Runtime|IllegalState|IllegalArgument|DataAccess)?Exception)$/;
const ROLL_BACK = 'If it should roll back, name the exception in rollbackFor.';
const REORDER = 'Rethrow it, or give the aspect a lower order than the transaction, so that it runs outside.';

const has = ({ advice }: MethodAdvice, detail: RegExp): boolean =>
  advice.some((each) => detail.test(each.detail ?? ''));

/** What the code shows, whether or not it runs. */
export function* doubtfulTransactions(facts: Facts): Generator<Problem> {
  for (const bean of facts.once(ownBeans)) {
    const [proxy] = proxiesOf(facts, bean);
    if (!proxy) continue;
    const methods = facts.classes.methodsOf(bean.className);
    const writing = proxy.methods.filter((each) => !each.unreachable && has(each, WRITES));
    const checked = writing.flatMap(({ method, advice }) =>
      advice.flatMap(({ commitsOn }) => (commitsOn ? { method, commitsOn } : [])),
    );
    if (checked.length > 0 && !facts.once(hasCommittedOnChecked)) {
      const [{ method, commitsOn }, ...others] = checked;
      const more =
        others.length > 0 ? ` The same goes for ${others.map((each) => `${each.method.name}()`).join(', ')}.` : '';
      yield warning(proxy, ROLL_BACK, {
        severity: 'info',
        code: 'commits-on-exception',
        subject: method.name,
        message: `If ${method.name}() throws ${commitsOn.join(' or ')}, which is checked, its transaction commits.${more}`,
        source: method.source,
      });
    }
    for (const { method, advice } of writing) {
      const descriptor = methods.find((each) => isSameMethod(each, method));
      if (descriptor) yield* catchesIn(facts, proxy, descriptor);
      const inner = advice.slice(advice.findIndex(({ detail = '' }) => WRITES.test(detail)) + 1);
      const shield = inner.find((each) => swallowsAll(facts, each));
      if (shield)
        yield swallowed(
          proxy,
          shield,
          'info',
          `${shield.name} runs inside the transaction of ${method.name}(), so what it catches never reaches the transaction, which commits.`,
        );
    }
  }
}

const isCommitOnChecked = ({ action, variant }: EventOf<'transaction'>): boolean =>
  action === 'commit' && variant === 'checked-exception';
const hasCommittedOnChecked = ({ index }: Facts): boolean => index.ofType('transaction').some(isCommitOnChecked);

function swallowsAll(facts: Facts, { name, bean, kind }: AdviceSnapshot): boolean {
  const aspect = facts.once(ownBeans).find((each) => kind === 'around' && each.bean === bean);
  const method = aspect && facts.classes.methodsOf(aspect.className).find((each) => name.endsWith(`.${each.name}`));
  return !!method?.swallows?.some(({ calls }) => calls.some((call) => call.endsWith('.proceed')));
}

function swallowed(
  event: TraceEvent,
  { name, source }: AdviceSnapshot,
  severity: Problem['severity'],
  message: string,
): Problem {
  return warning(event, REORDER, {
    severity,
    code: 'commits-on-exception',
    subject: name,
    message,
    source: source ?? event.source,
  });
}

function* catchesIn(facts: Facts, proxy: EventOf<'proxy'>, method: MethodDescriptor): Generator<Problem> {
  for (const { types, calls, source } of method.swallows ?? []) {
    const isUnchecked = (type: string): boolean =>
      CATCHES_ALL.test(type) ||
      facts.classes.all.some(
        ({ name }) => simpleName(name) === type && facts.classes.supertypesOf(name).has('java.lang.RuntimeException'),
      );
    if (!types.some(isUnchecked)) continue;
    const callees = calls.flatMap((call) => calleesOf(facts, proxy, call));
    const joined = callees.find((each) => has(each, JOINS) && !sparesSome(facts, each));
    // A run shows what really happened.
    if (joined && facts.index.ofType('transaction').length === 0)
      yield warning(
        proxy,
        `Give ${joined.method.name}() REQUIRES_NEW or noRollbackFor, or let the exception through.`,
        {
          severity: joined.advice.some(({ commitsOn }) => commitsOn) ? 'info' : 'warning',
          code: 'unexpected-rollback',
          subject: joined.method.name,
          message: `${method.name}() catches what ${joined.method.name}() throws, but that joins its transaction and marks it for rollback, so ${method.name}() cannot commit.`,
          source,
        },
      );
    else if (!callees.some((each) => has(each, / transaction/)))
      yield warning(proxy, 'If it should roll back, rethrow it or call setRollbackOnly().', {
        severity: 'info',
        code: 'commits-on-exception',
        subject: method.name,
        message: `${method.name}() catches the exception itself, so its transaction never sees it, and commits.`,
        source,
      });
  }
}

/** The methods that `points.award` may mean, on the proxy of the bean that was injected under that name. */
function calleesOf(facts: Facts, { context, bean, targetClass }: EventOf<'proxy'>, call: string): MethodAdvice[] {
  const [holder, name] = call.split('.');
  const field = facts.classes
    .hierarchyOf(targetClass)
    .flatMap(({ fields = [] }) => fields)
    .find((each) => each.name === holder);
  const targets = facts.index
    .ofBean(beanKey(context, bean!))
    .flatMap((each) => (field && each.type === 'injected' ? each.targets : []));
  return targets
    .flatMap((target) => proxiesOf(facts, target))
    .filter((each) => facts.classes.supertypesOf(each.targetClass).has(field!.type.name))
    .flatMap(({ methods }) => methods.filter(({ method }) => method.name === name));
}

function sparesSome(facts: Facts, { method }: MethodAdvice): boolean {
  const elements = [
    ...facts.classes.hierarchyOf(method.className),
    ...facts.classes.methodsOf(method.className).filter(({ name }) => name === method.name),
  ];
  const marks = elements.flatMap((each) => allMarks(facts, each)).filter(({ type }) => type.endsWith('.Transactional'));
  // The rules of XML are not at hand.
  return marks.length === 0 || marks.some(({ attributes }) => /(no|dont)Rollback/.test(Object.keys(attributes).join()));
}

/** What a run showed. */
export function* surprisesInTransactions({ index }: Facts): Generator<Problem> {
  for (const event of index.ofType('transaction').filter(isCommitOnChecked)) {
    const call = [...index.ancestorsOf(event)].find((each) => each.type === 'call');
    if (!call) continue;
    const { name, source } = call.method;
    const message = `${name}() failed, but its transaction does not roll back. ${event.reason}`;
    yield warning(event, ROLL_BACK, { severity: 'info', code: 'commits-on-exception', subject: name, message, source });
  }
  const isUncaught = [...index.ofType('stage'), ...index.ofType('command')].some(({ id }) =>
    index.endOf(id)?.error?.some(({ diagnosis }) => diagnosis?.code === 'unexpected-rollback'),
  );
  for (const event of isUncaught ? [] : index.ofType('transaction'))
    if (event.action === 'rollback' && event.variant === 'marked-by-participant')
      yield warning(event, 'Give the inner method REQUIRES_NEW, or noRollbackFor.', {
        code: 'unexpected-rollback',
        subject: event.name,
        message: `The transaction of ${event.name} was asked to commit, but a method that joined it had marked it rollback-only.`,
        source: [...index.ancestorsOf(event)].find(({ source }) => source)?.source,
      });
  for (const event of index.ofType('skipped'))
    if (event.variant === 'no-transaction')
      yield warning(event, 'Publish it in a transaction, or set fallbackExecution.', {
        code: 'annotation-ineffective',
        message: event.reason,
      });
  for (const event of index.ofType('outcome-changed')) {
    if (event.change !== 'exception-swallowed') continue;
    const shield = index.childrenOf(event.parent).findLast((each) => each.type === 'advice' && each.id < event.id);
    for (const span of index.ancestorsOf(event)) {
      if (span.type === 'call') break;
      const commit = index.childrenOf(span.id).find((each) => each.type === 'transaction' && each.action === 'commit');
      if (commit && span.type === 'advice' && shield?.type === 'advice')
        yield swallowed(
          event,
          shield.advice,
          'warning',
          `${event.by} runs inside the transaction of ${span.method.name}() and swallowed ${event.from}, so the transaction commits.`,
        );
    }
  }
}
