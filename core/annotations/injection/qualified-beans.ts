import type { DefaultListableBeanFactory } from '../../beans/index.ts';
import type { Class } from '../../lang/index.ts';
import { findMerged } from '../metadata/merged.ts';
import { Qualifier } from './annotations.ts';

/** The beans of a type, here or in an ancestor, that have this name or this qualifier. */
export function qualifiedBeanNames({ spi }: DefaultListableBeanFactory, type: Class, qualifier: string): string[] {
  return spi.beanNamesIncludingAncestors(type).filter((name) => {
    if (name === spi.canonicalName(qualifier)) return true;
    const definition = spi.findMergedDefinition(name);
    const annotated = definition?.annotated && findMerged(definition.annotated, Qualifier)?.attributes.value;
    return (definition?.options.qualifiers[0]?.attributes.get('value') ?? annotated) === qualifier;
  });
}
