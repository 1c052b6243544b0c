// What the editor knows of a workspace: XML as it is now, and classes and annotated beans from the last run.
import type { TraceIndex } from '../../../core/explain/trace-index.ts';
import type { ClassDescriptor } from '../../../core/lang/descriptors.ts';
import { addToGroup } from '../../../core/lang/groups.ts';
import type { SourceRange } from '../../../core/lang/source.ts';
import type { WorkspaceFile } from '../../../core/workspace/types.ts';
import { Classes, type Member } from './classes.ts';
import { documentOf, type Element, type XmlDocument } from './document.ts';
import { mentionsIn, type Mention } from './mentions.ts';

interface KnownBean {
  name: string;
  source?: SourceRange;
  /** It has an element if XML declares it, and a class name if the run did. */
  element?: Element;
  className?: string | null;
}

const mentionsByDocument = new WeakMap<XmlDocument, Mention[]>();

export function mentionsOf(document: XmlDocument): Mention[] {
  if (!mentionsByDocument.has(document)) mentionsByDocument.set(document, document.elements.flatMap(mentionsIn));
  return mentionsByDocument.get(document)!;
}

export class Project {
  readonly classes: Classes;
  readonly documents: XmlDocument[];
  /** A name has several where profiles or overriding give it several definitions. */
  readonly beans = new Map<string, KnownBean[]>();

  constructor(
    readonly files: WorkspaceFile[],
    readonly index: TraceIndex,
  ) {
    this.classes = new Classes(index.ofType('classes')[0]?.classes ?? []);
    this.documents = files
      .filter(({ path, text }) => path.endsWith('.xml') && /<(\w+:)?beans\b/.test(text))
      .map(documentOf);
    const add = (bean: KnownBean): void => addToGroup(this.beans, bean.name, bean);
    for (const document of this.documents) {
      for (const { declares, text, from, to, element } of mentionsOf(document))
        if (declares) add({ name: text, element, source: document.rangeOf(from, to) });
    }
    for (const { bean, source, outer, definition } of index.ofType('defined')) {
      if (bean === undefined || outer || definition.infrastructure || source?.file.endsWith('.xml')) continue;
      add({ name: bean, source, className: definition.className });
    }
  }

  /** The class of a bean, through aliases, parents and factory methods. */
  classOfBean(name: string | undefined, seen: Set<Element> = new Set()): ClassDescriptor | undefined {
    const bean = name === undefined ? undefined : this.beans.get(name)?.[0];
    return bean?.element ? this.#productOf(bean.element, seen) : this.classes.find(bean?.className);
  }

  /** What an attribute of `element` that names a property or a method could name. */
  membersFor(element: Element, attribute: string, kind: 'property' | 'method'): Member[] {
    const owner = element.lineage().find((each) => each.is('beans', 'bean') || each.is('aop', 'aspect'));
    if (!owner) return [];
    if (attribute === 'factory-method') return this.#factoryMethodsOf(owner, new Set());
    const type = owner.name === 'aspect' ? this.classOfBean(owner.get('ref')?.text) : this.#productOf(owner, new Set());
    if (kind === 'property') return this.classes.propertiesOf(type);
    const isCallback = attribute === 'init-method' || attribute === 'destroy-method';
    return this.classes.methodsOf(type, (method) => !method.static && (!isCallback || method.parameters.length === 0));
  }

  constructorParametersFor(bean: Element): Member[] {
    return this.classes.constructorParametersOf(this.#namedClassOf(bean, new Set()));
  }

  #productOf(bean: Element, seen: Set<Element>): ClassDescriptor | undefined {
    if (seen.has(bean)) return undefined;
    seen.add(bean);
    if (bean.is('beans', 'alias')) return this.classOfBean(bean.get('name')?.text, seen);
    const method = bean.get('factory-method')?.text;
    if (!method) return this.#namedClassOf(bean, seen);
    return this.classes.find(this.#factoryMethodsOf(bean, seen).find(({ name }) => name === method)?.type?.name);
  }

  #namedClassOf(bean: Element, seen: Set<Element>): ClassDescriptor | undefined {
    const name = bean.get('class')?.text.trim();
    return name ? this.classes.find(name) : this.classOfBean(bean.get('parent')?.text, seen);
  }

  #factoryMethodsOf(bean: Element, seen: Set<Element>): Member[] {
    const factory = bean.get('factory-bean')?.text;
    const type = factory ? this.classOfBean(factory, seen) : this.#namedClassOf(bean, seen);
    return this.classes.methodsOf(
      type,
      (method) => Boolean(method.static) === !factory && method.returns.name !== 'void',
    );
  }
}
