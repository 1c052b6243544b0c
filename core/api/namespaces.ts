// The XML elements that every run supports. Those of `task` and `cache` are in services.ts, which is loaded on demand.
import { ANNOTATION_ELEMENTS } from '../annotations/xml-elements.ts';
import { TX_ELEMENTS } from '../tx/xml-elements.ts';
import { AOP_ELEMENTS } from '../xml/aop/index.ts';
import { supportElements } from '../xml/index.ts';
import { CONFIGURER_ELEMENTS } from '../xml/namespaces/configurers.ts';
import { UTIL_ELEMENTS } from '../xml/namespaces/util.ts';

supportElements(UTIL_ELEMENTS, CONFIGURER_ELEMENTS, ANNOTATION_ELEMENTS, AOP_ELEMENTS, TX_ELEMENTS);
