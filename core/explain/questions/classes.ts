// Whether a class is a bean, and if it is not, what the code that decided gave as its reason.
import type { ClassDescriptor } from '../../lang/descriptors.ts';
import { packageOf } from '../../lang/names.ts';
import { moduleOf } from '../../lang/paths.ts';
import type { SourceRange } from '../../lang/source.ts';
import type { TraceEvent } from '../../trace/events.ts';
import { titleOf, type BeanNode } from '../graph/index.ts';
import { simpleName } from '../problems/classes.ts';
import type { Facts } from '../problems/facts.ts';
import { beanRow, gone, quoted } from './beans.ts';
import { beansByClass, factsOf } from './known.ts';
import { section, type Answer, type Evidence, type Row } from './model.ts';

interface Reason {
  text: string;
  /** What the place is. */
  title: string;
  source?: SourceRange;
}

const DECIDERS = { profile: 'The profile', condition: 'The condition', scan: 'The scan', overridden: 'The name' };

export const WHY_NOT = (name: string): string => `Why is ${name} not a bean?`;

export function aboutClass({ index, problems }: Evidence, className: string): Answer {
  const facts = factsOf(index);
  const type = facts.classes.find(className);
  const name = simpleName(className);
  if (!type) return offClassPath(facts, className) ?? gone(className);
  const { own, all } = facts.once(beansByClass);
  const beans = own.get(type.name) ?? [];
  const isOnlyReported = beans.length > 0 && beans.every(({ definition }) => definition?.origin === 'actuator');
  const heirs = (all.get(type.name) ?? []).filter((node) => !beans.includes(node));
  const declared: Row = { title: name, detail: packageOf(type.name), source: type.source };
  const ofSubtypes = section(
    `Beans that ${type.kind === 'interface' ? 'implement' : 'extend'} it`,
    heirs.map((node) => beanRow(node)),
  );
  if (beans.length > 0 && !isOnlyReported) {
    return {
      title: `${name} is a bean`,
      summary: `\`${name}\` is the class of ${quoted(beans.map(titleOf))}.`,
      rows: [declared, ...section('Its beans', beans.map(withOrigin)), ...ofSubtypes],
      related: [
        { label: 'What does it depend on?', question: { ask: 'needs', bean: beans[0].key } },
        { label: 'What would break without it?', question: { ask: 'breaks', bean: beans[0].key } },
      ],
    };
  }
  const [first, ...others] = reasonsAgainst(facts, type);
  const fixes = problems.filter(
    ({ code, subject }) => code === 'not-a-bean' && (subject === name || subject === type.name),
  );
  const instead =
    heirs.length > 0
      ? ` ${quoted(heirs.map(titleOf))} ${heirs.length === 1 ? 'is a bean' : 'are beans'} of this type.`
      : '';
  return {
    title: WHY_NOT(name),
    summary:
      first.text +
      instead +
      (isOnlyReported ? ' The running application has it all the same, as its report says.' : ''),
    rows: [
      declared,
      ...(first.source ? [{ title: first.title, detail: 'It was decided here.', source: first.source }] : []),
      ...fixes.flatMap(({ fix, source }) => (fix ? { title: 'To make it a bean', detail: fix.title, source } : [])),
      ...section(
        'Other reasons',
        others.map(({ title, text, source }) => ({ title, detail: text, source })),
      ),
      ...ofSubtypes,
      ...section('Created with new, which Spring does not see', makersOf(facts, type)),
    ],
  };
}

function withOrigin(node: BeanNode): Row {
  const origin = node.definition?.origin ?? 'code';
  return beanRow(node, {
    detail: `Declared by ${/^[a-z:-]+$/.test(origin) && !/^(code|actuator)$/.test(origin) ? `\`<${origin}>\`` : `\`${origin}\``}`,
  });
}

/** There is always one. A profile or a condition says more than a scan, which may be one of several. */
function reasonsAgainst(facts: Facts, type: ClassDescriptor): Reason[] {
  const { index, classes } = facts;
  const name = simpleName(type.name);
  const isIt = (className: string | null | undefined): boolean => classes.find(className) === type;
  const leftOut = index.ofType('left-out').filter(({ className }) => isIt(className));
  const told = [...leftOut.filter(({ why }) => why !== 'scan'), ...leftOut.filter(({ why }) => why === 'scan')];
  const passed = index.ofType('passed-over').filter(({ classNames }) => classNames.includes(type.name));
  const reasons = [
    ...told.map(({ why, reason, source }) => ({ title: DECIDERS[why], text: reason, source })),
    ...index.ofType('defined').flatMap((event) => (isIt(event.definition.className) ? fateOf(facts, event, name) : [])),
    ...unreadable(facts, type),
    ...(told.length > 0 ? [] : passed).map(({ reason, source }) => ({
      title: DECIDERS.scan,
      text: `${whatItIs(type)}The component scan found \`${name}\`, which ${reason}. Nothing else declares it.`,
      source,
    })),
  ];
  const distinct = [...new Map(reasons.toReversed().map((each) => [each.text, each])).values()].reverse();
  return distinct.length > 0 ? distinct : [unmet(facts, type)];
}

/** A definition had the class, and yet no bean has. */
function fateOf({ index }: Facts, defined: Extract<TraceEvent, { type: 'defined' }>, name: string): Reason[] {
  const { context, bean, id, definition, source } = defined;
  const title = 'The definition';
  if (definition.abstract)
    return [
      {
        title,
        source,
        text: `The definition \`${bean}\` of \`${name}\` is abstract, so it is only a template for others.`,
      },
    ];
  const next = index
    .ofBean(`${context ?? 0}:${bean}`)
    .find((each) => each.id > id && /^(defined|definition-(changed|removed))$/.test(each.type));
  if (!next) return [];
  const fate = {
    defined: 'another definition of that name took its place',
    'definition-removed': 'that definition was removed',
  }[next.type as string];
  return [
    {
      title,
      source: next.source ?? source,
      text: `\`${name}\` was defined as \`${bean}\`, but ${fate ?? 'a post-processor changed that definition'}.`,
    },
  ];
}

function unreadable({ index }: Facts, { origin, source }: ClassDescriptor): Reason[] {
  if (origin !== 'stand-in') return [];
  const failure = index.ofType('problem').find(({ problem }) => problem.source?.file === source?.file)?.problem;
  return [
    {
      title: 'The file',
      text: `Its file could not be read, so Beanscope cannot tell. ${failure?.message ?? ''}`.trim(),
      source,
    },
  ];
}

/** The trace has every class that a scan met, so this one was met by none. */
function unmet(facts: Facts, type: ClassDescriptor): Reason {
  const { index, isWhole } = facts;
  const name = simpleName(type.name);
  const scans = index.ofType('read').filter(({ what }) => what === 'scan');
  const title = DECIDERS.scan;
  if (index.ofType('context').length === 0) return { title, text: 'No container was started in this run.' };
  if (!isWhole)
    return { title, text: `Not all definitions were read in this run, and none that was read declares \`${name}\`.` };
  if (type.local)
    return { title, text: `\`${name}\` is declared inside a method or a function, where no scan sees it.` };
  const packages = quoted([...new Set(scans.map((scan) => scan.name || 'the root'))]);
  const why = scans.length > 0 ? `no component scan found it. The scans start at ${packages}` : 'no package is scanned';
  return { title, text: `${whatItIs(type)}Nothing declares \`${name}\`, and ${why}.`, source: scans[0]?.source };
}

function whatItIs({ name, kind, abstract }: ClassDescriptor): string {
  const what = kind !== 'class' ? `an ${kind}` : abstract && 'abstract';
  return what ? `\`${simpleName(name)}\` is ${what}, so Spring cannot construct it. ` : '';
}

function makersOf({ classes }: Facts, { name }: ClassDescriptor): Row[] {
  return classes.all.flatMap((maker) =>
    (maker.makes ?? []).flatMap(({ className, source }) =>
      className === name ? { title: simpleName(maker.name), source } : [],
    ),
  );
}

function offClassPath({ index }: Facts, className: string): Answer | undefined {
  const project = index.ofType('java')[0]?.project;
  const found = project?.outside?.find(({ name }) => name === className);
  if (!found) return undefined;
  const name = simpleName(className);
  const module = moduleOf(found.source.file).slice(0, -1);
  const application = project!.application
    ? `\`${project!.application.name.includes('/') ? project!.application.name : simpleName(project!.application.name)}\``
    : 'the application that is booted';
  return {
    title: WHY_NOT(name),
    summary: `\`${name}\` is in ${module ? `the module \`${module}\`` : 'a module'}, which is not on the class path of ${application}.`,
    rows: [{ title: name, detail: packageOf(className), source: found.source }],
    related: [{ label: 'Which modules are on it?', question: { ask: 'modules' } }],
  };
}
