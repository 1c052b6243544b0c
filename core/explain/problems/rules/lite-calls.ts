// Only in a full configuration class does a call of a `@Bean` method stand for the bean.
import type { ClassDescriptor, MethodDescriptor, SelfCall } from '../../../lang/descriptors.ts';
import type { Fix } from '../../../lang/source.ts';
import type { Problem } from '../../../trace/events.ts';
import { annotationOn, simpleName } from '../classes.ts';
import { madeFullConfiguration } from '../edits/annotations.ts';
import { warning, type Facts } from '../facts.ts';
import { allMarks, hasMark, markOn, nameOf, ownBeans } from '../marks.ts';

interface BeanCall extends SelfCall {
  caller: MethodDescriptor;
  callee: MethodDescriptor;
}

export function* liteBeanCalls(facts: Facts): Generator<Problem> {
  for (const event of facts.once(ownBeans)) {
    const type = facts.classes.find(event.className)!;
    for (const { caller, callee, source } of beanCalls(facts, type, /^(Bean|PostConstruct)$/)) {
      const lite = whyLite(facts, type);
      if (!(lite || callee.static) || markOn(facts, callee, /Scope$/)) continue;
      const why = callee.static ? 'It is a static @Bean method' : lite;
      const fix = callee.static ? undefined : madeFull(facts, type);
      yield warning(event, `Take it as a parameter of ${caller.name}() instead.`, {
        ...(fix && { fix }),
        code: 'lite-bean-call',
        subject: callee.name,
        message: `${why}, so ${callee.name}() is a plain call here: it creates another ${simpleName(callee.returns.name)}, which is not the bean.`,
        source,
        related: [{ message: 'The container calls it too, for the bean.', source: callee.source }],
      });
    }
  }
}

/** The calls of `@Bean` methods that the methods with one of these `marks` make, by themselves or through helpers. */
function beanCalls(facts: Facts, type: ClassDescriptor, marks: RegExp): BeanCall[] {
  if (!facts.classes.hierarchyOf(type.name).some((each) => hasMark(facts, each, /^Bean$/))) return [];
  const methods = facts.classes.methodsOf(type.name);
  const callers = new Set(methods.filter((each) => markOn(facts, each, marks)));
  const calls: BeanCall[] = [];
  for (const caller of callers) {
    for (const call of caller.selfCalls ?? []) {
      const callee = methods.find((each) => each.name === call.method && each.parameters.length === call.argumentCount);
      if (!callee || callee.name === caller.name) continue;
      if (markOn(facts, callee, /^Bean$/)) calls.push({ ...call, caller, callee });
      else callers.add(callee);
    }
  }
  return calls;
}

function whyLite(facts: Facts, type: ClassDescriptor): string | undefined {
  const marks = allMarks(facts, type);
  const name = simpleName(type.name);
  if (marks.some((use) => use.attributes.proxyBeanMethods === false || nameOf(use) === '@AutoConfiguration'))
    return `${name} has proxyBeanMethods = false`;
  // A library's annotation may be composed of @Configuration.
  const mayBeFull = marks.some(({ type }) => /Configuration$|Application$|\.Enable\w*Security$/.test(type));
  return mayBeFull ? undefined : `${name} is not a @Configuration class`;
}

/** It is certain when the class can be subclassed, no call would lose its arguments, and none would close a cycle. */
function madeFull(facts: Facts, type: ClassDescriptor): Fix | undefined {
  const beanMethods = facts.classes.methodsOf(type.name).filter((each) => markOn(facts, each, /^Bean$/));
  const members = [...beanMethods, ...(type.constructors ?? [])];
  const isCertain =
    !type.final &&
    members.every((each) => each.static || (!each.final && each.visibility !== 'private')) &&
    beanCalls(facts, type, /^Bean$/).every(({ argumentCount }) => argumentCount === 0) &&
    beanCalls(facts, type, /^PostConstruct$/).length === 0;
  const use = annotationOn(type, 'Configuration', 'SpringBootApplication') ?? annotationOn(type, 'Component');
  const edits = isCertain && use?.source && madeFullConfiguration(facts.texts.of(use.source.file), use.source);
  if (!edits) return undefined;
  const change =
    nameOf(use) === '@Component' ? 'Replace @Component with @Configuration' : 'Remove proxyBeanMethods = false';
  return { title: `${change}, so that the call gives the bean.`, edits };
}
