import type { Diagnosis, TextEdit } from '../../lang/source.ts';
import type { XmlAttribute, XmlElement } from '../syntax/element.ts';
import type { Removal } from '../vocabulary/index.ts';

type Use = [element: XmlElement, attribute: XmlAttribute];

/** An old file uses an old form on every line, so each form gets one note, whose fix changes every use. */
export class RemovedForms {
  readonly #forms = new Map<string, { removal: Removal; uses: Use[] }>();

  add(form: string, removal: Removal, element: XmlElement, attribute: XmlAttribute): void {
    if (!this.#forms.has(form)) this.#forms.set(form, { removal, uses: [] });
    this.#forms.get(form)!.uses.push([element, attribute]);
  }

  notes(): Diagnosis[] {
    return [...this.#forms].map(([form, { removal, uses }]) => {
      const [[element, attribute]] = uses;
      const edits = uses.flatMap(modernized);
      const count = uses.length > 1 ? ` This file uses it ${uses.length} times.` : '';
      return {
        code: 'removed-feature',
        message: `The attribute ${form} of <${element.tag}> was removed in Spring ${removal.version}. It works here as it last did.${count}`,
        subject: form,
        source: element.wholeSource(attribute),
        fix: { title: removal.instead, edits: edits.length > 0 ? edits : undefined },
      };
    });
  }
}

function modernized([element, attribute]: Use): TextEdit[] {
  if (attribute.name === 'local') return [{ range: element.nameSource(attribute), text: 'bean' }];
  if (attribute.name !== 'singleton' || element.has('scope')) return [];
  return [
    {
      range: element.wholeSource(attribute),
      text: `scope="${attribute.value === 'true' ? 'singleton' : 'prototype'}"`,
    },
  ];
}
