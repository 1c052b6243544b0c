import { ClassLoader } from '../../lang/index.ts';
import { unqualified } from '../../lang/names.ts';
import { findFactory } from '../reading/registries.ts';
import type { ParserContext } from '../reading/parser-context.ts';
import type { XmlElement } from '../syntax/element.ts';
import { hasVocabulary } from '../vocabulary/index.ts';

const SCANNING_ELEMENTS = /^(scan|repositories|annotation)$/;
const SCANNING_CLASSES = /(ScannerConfigurer|ComponentScanner)$/;

/** Tells the factory of a scan whose beans cannot be known, so that a reference to one is no error. */
export function noteUnseenScan(element: XmlElement, context: ParserContext): void {
  const unseen = context.reading.errors.readsOn ? findFactory(context.registry)?.spi.unseen : undefined;
  if (!unseen || unseen.scan) return;
  const description = describeScan(element);
  if (description) unseen.scan = { description, source: element.source };
}

function describeScan(element: XmlElement): string | undefined {
  if (element.is('context', 'component-scan')) {
    // With any classes at hand, a scan that finds none is more likely a wrong package.
    const hasClasses = ClassLoader.current.classes().length > 0;
    return hasClasses ? undefined : `the scan of ${element.get('base-package')}, whose classes are not here`;
  }
  if (!hasVocabulary(element.namespace)) return SCANNING_ELEMENTS.test(element.name) ? `<${element.tag}>` : undefined;
  const className = element.get('class')?.trim() ?? '';
  return SCANNING_CLASSES.test(className) ? unqualified(className) : undefined;
}
