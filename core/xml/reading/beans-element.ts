// A <beans> element: its profile, and what stands directly in it.
import { Throwable } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { withdrawImplied } from '../stand-ins/implied.ts';
import { noteUnseenScan } from '../stand-ins/unseen-scans.ts';
import type { XmlElement } from '../syntax/element.ts';
import { declaredNames, namesIn, parseTopLevelBean } from './bean-element.ts';
import { parseCustomElement } from './custom-elements.ts';
import type { ParserContext } from './parser-context.ts';

/** Reads the root of a file, or a child of a `<beans>`. */
export function readElement(element: XmlElement, context: ParserContext): void {
  noteUnseenScan(element, context);
  context.attempt(() => {
    if (element.namespace !== 'beans') parseCustomElement(element, context);
    else if (element.name === 'bean') context.registerHolder(parseTopLevelBean(element, context), element);
    else if (element.name === 'beans') readBeans(element, context);
    else if (element.name === 'import') readImport(element, context);
    else if (element.name === 'alias') readAlias(element, context);
  }, element);
}

function readBeans(beans: XmlElement, outer: ParserContext): void {
  const profiles = namesIn(beans.get('profile'));
  if (profiles.length > 0 && !outer.environment.acceptsProfiles(...profiles))
    return traceLeftOut(beans, profiles, outer);
  const context = outer.within(beans);
  for (const child of beans.children) readElement(child, context);
}

function traceLeftOut(beans: XmlElement, profiles: string[], context: ParserContext): void {
  if (!tracer) return;
  const active = context.environment.getActiveProfiles();
  const actual =
    active.length === 0
      ? 'no profile is active'
      : `the active ${active.length > 1 ? 'profiles are' : 'profile is'} ${active.join(', ')}`;
  const reason = `It is declared for the profile ${profiles.join(' or ')}, and ${actual}.`;
  const own = declarationsIn(beans);
  const imported = own.flatMap((each) =>
    each.is('beans', 'import') ? context.reading.peekAt(each.get('resource')!) : [],
  );
  for (const element of [...own, ...imported.flatMap(declarationsIn)]) {
    const className = element.is('beans', 'bean') ? element.get('class')?.trim() : undefined;
    const bean = element.is('beans', 'bean')
      ? (declaredNames(element)[0] ?? className)
      : (element.get('id') ?? element.get('alias'));
    if (bean) tracer.emit({ type: 'left-out', why: 'profile', bean, className, reason, source: element.source });
  }
}

function declarationsIn(element: XmlElement): XmlElement[] {
  return element.is('beans', 'beans') ? element.children.flatMap(declarationsIn) : [element];
}

function readImport(element: XmlElement, context: ParserContext): void {
  const source = element.sourceOf('resource');
  const written = element.get('resource')!;
  if (written.trim() === '') throw context.error({ message: 'This <import> names no file.', source: element.source });
  context.reading.importFrom(written, source);
}

function readAlias(element: XmlElement, context: ParserContext): void {
  const [name, alias] = [context.beanName(element, 'name'), context.beanName(element, 'alias')];
  try {
    withdrawImplied(alias, context.registry);
    context.registry.registerAlias(name, alias);
  } catch (error) {
    if (!(error instanceof Throwable)) throw error;
    throw context.error(
      { code: 'invalid-alias', message: error.message, source: element.source, fix: { title: 'Remove this alias.' } },
      error,
    );
  }
}
