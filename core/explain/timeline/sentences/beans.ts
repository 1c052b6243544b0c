// What is said in the life of one bean, from the decision to make it until it is destroyed.
import type { BeanEvent, Candidate, EventOf } from '../../../trace/events.ts';
import {
  aside,
  bean,
  code,
  counted,
  listOf,
  say,
  simpleName,
  type Phrase,
  withBrackets,
  type Sentence,
} from '../sentence.ts';
import { UNKNOWN_CLASS, type Wording } from '../wording.ts';
import { isBeanMethodCall, placeOf, reasonFor } from './causes.ts';
import type { Tellers } from './tellers.ts';

const POST_PROCESS_MOMENTS: Record<string, string> = {
  postProcessBeforeInstantiation: 'before it is constructed',
  postProcessMergedBeanDefinition: 'to read its merged definition',
  postProcessAfterInstantiation: 'before its properties are set',
  postProcessProperties: 'with the properties that are about to be set',
  getEarlyBeanReference: 'when an early reference to it is injected',
  postProcessBeforeInitialization: 'before its init methods',
  postProcessAfterInitialization: 'after its init methods',
  postProcessBeforeDestruction: 'before its destroy methods',
};

const CALLBACK_INTERFACES: Record<string, string> = {
  afterPropertiesSet: 'InitializingBean',
  afterSingletonsInstantiated: 'SmartInitializingSingleton',
  destroy: 'DisposableBean',
  close: 'AutoCloseable',
  start: 'Lifecycle',
  stop: 'Lifecycle',
};

export const beanSentences: Tellers<BeanEvent['type']> = {
  create(event, wording) {
    const name = wording.name(event);
    const isFirst = 'bean' in event.cause && event.cause.kind !== 'lookup';
    const why = aside`, because ${reasonFor(event)}`;
    if (event.scope === 'singleton' || event.cause.kind === 'eager')
      return say`${name} is created${isFirst && ' first'}${why}.`;
    const lifetime = event.scope === 'prototype' ? 'a prototype is never reused' : `this ${event.scope} has none yet`;
    return say`A new ${name} is created${why}${aside`, and ${lifetime}`}.`;
  },

  construct(event, wording) {
    if (event.how === 'factory-bean')
      return say`${code(event.signature)} runs${aside`, because ${wording.name(event)} is a FactoryBean, and the bean is the object that it creates`}.`;
    const how = `The ${event.how.replace('-', ' ')}`;
    return say`${how} ${event.how !== 'supplier' && say`${code(event.signature)} `}runs, to create ${wording.name(event)}${chosenAmong(event)}.`;
  },

  instantiated,
  injected,
  candidates,

  'early-reference'(event, wording) {
    const ring = event.ring.length > 6 ? [...event.ring.slice(0, 3), null, ...event.ring.slice(-2)] : event.ring;
    const path = ring.flatMap((name, at) => say`${at > 0 && ' → '}${name === null ? '…' : bean(name, event.context)}`);
    return say`${wording.who(event)} is handed ${event.to === null ? 'out' : say`to ${bean(event.to, event.context)}`} before it is ready${aside`, to close the cycle ${path}`}.`;
  },

  foreseen: (event, wording) => say`${wording.name(event)} would have been given ${code(event.target)}.`,

  reused: (event, wording) =>
    say`${code('getBean()')} gives the ${wording.who(event)} that exists already${aside`, because ${event.scope === 'singleton' ? 'a singleton is created only once' : `this ${event.scope} has one already`}`}.`,

  callback: (event, wording) =>
    say`${code(withBrackets(event.method))} is called on ${wording.who(event)}${aside`, because ${whyCalled(event)}`}.`,

  'post-process'(event, wording) {
    const { processor, processorBean, method, context } = event;
    const who = processorBean === undefined ? code(processor) : bean(processorBean, context);
    const moment = POST_PROCESS_MOMENTS[method];
    return say`The post-processor ${who} sees ${wording.who(event)}${moment && ` ${moment}`}${aside`, in ${code(`${method}()`)}`}.`;
  },

  replaced: (event, wording) =>
    say`${code(event.processor)} puts another object, of the class ${code(simpleName(event.className))}, in the place of ${wording.name(event)}${aside`: that is what other beans get`}.`,

  state: (event, wording) => say`The fields of ${wording.who(event)} are recorded.`,
  disposable: (event, wording) =>
    say`The container keeps a reference to ${wording.who(event)}${aside`, to destroy it later`}.`,
  destroy: (event, wording) => say`${wording.who(event)} is destroyed${aside`, because ${event.reason}`}.`,

  skipped(event, wording) {
    // The reason is a whole sentence. Where it starts with the bean's name, that is the bean.
    const { reason, bean: name } = event;
    return name && reason.startsWith(`${name} `)
      ? say`${wording.name(event)}${reason.slice(name.length)}`
      : say`${reason}`;
  },
};

function chosenAmong({ rejected }: EventOf<'construct'>): Phrase {
  return !!rejected?.length && aside`: it fits the arguments better than ${counted(rejected.length, 'other overload')}`;
}

function instantiated(event: EventOf<'instantiated'>, wording: Wording): Sentence {
  const who = wording.who(event);
  const type = code(simpleName(event.className));
  if (event.how === 'registered')
    return say`${who} is registered as a finished object${aside`, so the container neither injects nor initializes it`}.`;
  if (event.how === 'post-processor')
    return say`A post-processor supplies ${who}${aside`, so its constructor, properties and init methods are skipped`}.`;
  if (event.how === 'assumed') return say`${who} is assumed to exist${aside`, because a stand-in may supply it`}.`;
  if (event.how === 'factory-bean')
    return say`The FactoryBean of ${wording.name(event)} makes its product${event.className !== UNKNOWN_CLASS && !type[0].text.startsWith('$Proxy') && say`, of the class ${type}`}${aside`: that is what other beans get`}.`;
  if (event.standIn)
    return say`A stand-in takes the place of ${who}${aside`, because the class ${type} is not in the workspace`}.`;
  const construct = quietConstructBefore(event, wording);
  if (!construct) return say`${who} now exists${aside`, but is not ready yet`}.`;
  const by = construct.how === 'supplier' ? 'its supplier' : code(construct.signature);
  const note = event.hollow ? aside`, whose body does not run here` : chosenAmong(construct);
  return say`${who} is ${construct.how === 'constructor' ? 'constructed with' : 'created by'} ${by}${note}.`;
}

/** A constructor in which nothing happened is no step of its own, so the next one tells of it. */
function quietConstructBefore({ id }: EventOf<'instantiated'>, { index }: Wording): EventOf<'construct'> | undefined {
  const span = index.events[id - 2];
  return span?.type === 'construct' ? span : undefined;
}

function injected(event: EventOf<'injected'>, wording: Wording): Sentence {
  const { kind, label, targets, value } = event;
  const who = wording.who(event);
  const isOneBean = targets.length === 1 && !['list', 'set', 'map'].includes(value.kind);
  const what = isOneBean ? wording.who(targets[0]) : wording.value(value);
  const unready = targets.filter(({ early }) => early).map((target) => wording.name(target));
  const caveat =
    unready.length > 0 && aside`, though ${listOf(unready)} ${unready.length > 1 ? 'are' : 'is'} not ready yet`;
  if (isBeanMethodCall(kind, label))
    return say`${code(label)} gives ${what} to the ${code('@Bean')} method of ${who}${aside`: in a configuration class such a call goes to the container`}.`;
  switch (kind) {
    case 'depends-on':
      return say`${what} is ready, so ${who} can go on${aside`: ${code('depends-on')} sets an order and injects nothing`}.`;
    case 'factory':
      return say`${who} will be created by ${what}${aside`, with its method ${code(withBrackets(label))}`}.`;
    case 'lookup':
      return say`${who} gets ${what}${aside`, which it has looked up through ${code(label)}`}.`;
    case 'expression':
      return say`An expression in ${who} uses ${targets.length > 0 ? wording.name(targets[0]) : what}.`;
    default:
      return say`${who} gets ${what} for ${placeOf(kind, label)}${caveat}.`;
  }
}

function candidates(event: EventOf<'candidates'>, wording: Wording): Sentence {
  const { point, wanted, outcome, context } = event;
  const those = (verdict: Candidate['verdict']): Candidate[] =>
    event.candidates.filter((each) => each.verdict === verdict);
  const names = (list: Candidate[]): Sentence => listOf(list.map((each) => bean(each.bean, context)));
  const type = code(wanted.replace(/(?:[a-z_][\w$]*\.)+/g, ''));
  const place = say`${code(point)}${event.bean !== undefined && say` of ${wording.name(event)}`}`;
  const [chosen, tied, lost] = [those('chosen'), those('tied'), those('lost')];
  if (outcome === 'assumed')
    return say`No known bean is of the type ${type} for ${place}${aside`, but a stand-in may be, so one is assumed`}.`;
  if (tied.length > 0)
    return say`Autowiring cannot choose between ${names(tied)} for ${place}${aside`: each ${tied[0].reason}${outcome === 'optional' && ', so it gets none'}`}.`;
  if (chosen.length === 0) {
    const why =
      lost.length > 0 ? say`${bean(lost[0].bean, context)} ${lost[0].reason}` : say`no bean is of the type ${type}`;
    return say`Autowiring finds nothing for ${place}${aside`: ${why}${outcome === 'optional' && ', and it is optional'}`}.`;
  }
  if (chosen.length > 1)
    return say`Autowiring takes ${names(chosen)} for ${place}${aside`, because it asks for every bean that matches ${type}`}.`;
  return say`Autowiring picks ${names(chosen)}${lost.length > 0 && say` over ${names(lost)}`} as the ${type} for ${place}${aside`, because it ${chosen[0].reason}`}.`;
}

function whyCalled({ stage, style, method, annotation }: EventOf<'callback'>): Sentence {
  if (style === 'annotation') return say`it is marked ${code(`@${simpleName(annotation ?? '').replace(/^@/, '')}`)}`;
  if (style === 'definition') return say`its definition names that as the ${stage} method`;
  if (style === 'inferred') return say`Spring infers the destroy method from a public method of that name`;
  if (stage === 'run') return say`it is a runner, and the application has started`;
  const type = stage === 'aware' ? `${method.replace(/^set/, '')}Aware` : CALLBACK_INTERFACES[method];
  return type ? say`it implements ${code(type)}` : say`one of its interfaces asks for that`;
}
