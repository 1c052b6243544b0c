import {
  BOOLEAN,
  didYouMean,
  getClass,
  nearestName,
  Throwable,
  type Class,
  type Diagnosis,
  type Fix,
  type Type,
} from '../../lang/index.ts';
import { isSimpleType } from './kinds.ts';
import { FALSE_WORDS, TRUE_WORDS } from './scalars.ts';

/** Says why a value does not fit a type, and what is most likely meant. */
export function describeMismatch(value: unknown, wanted: Type, cause?: unknown): Diagnosis {
  if (cause instanceof Throwable && cause.diagnosis) return cause.diagnosis;
  const code = 'type-mismatch';
  if (value == null) {
    return {
      code,
      message: `null cannot be assigned to the primitive type ${wanted}.`,
      fix: { title: 'Give it a value.' },
    };
  }
  if (typeof value === 'string') {
    const why = cause instanceof Error && !isSimpleType(wanted.raw) ? ` ${cause.message}` : '';
    const message = `The text "${value.slice(0, 80)}" cannot be converted to ${wanted}.${why}`;
    return { code, message, variant: 'unconvertible-text', subject: value, fix: fixForText(value, wanted) };
  }
  return describeWrongObject(getClass(value), wanted.raw);
}

export function describeWrongObject(actual: Class, wanted: Class, bean: string = 'The bean'): Diagnosis {
  if (isInterfaceProxy(actual) && !wanted.isInterface()) {
    const interfaces = actual.getInterfaces().filter((each) => each.descriptor.origin !== 'built-in');
    const name = interfaces[0]?.getSimpleName() ?? 'its interface';
    return {
      code: 'proxy-type-mismatch',
      message: `${bean} is an interface proxy, so it implements ${name} but is no longer an instance of ${wanted.getSimpleName()}.`,
      subject: wanted.getName(),
      fix: { title: `Ask for it as ${name}, or turn on proxy-target-class to get a class proxy.` },
    };
  }
  return {
    code: 'type-mismatch',
    message: `${bean} is a ${actual.getSimpleName()}, but a ${wanted.getSimpleName()} is needed.`,
    fix: { title: `Use a bean that is a ${wanted.getSimpleName()}.` },
  };
}

function isInterfaceProxy(type: Class): boolean {
  return type.descriptor.origin === 'generated' && type.getSimpleName().startsWith('$Proxy');
}

function fixForText(text: string, { raw: type, script }: Type): Fix {
  if (text.includes('${')) return { title: 'Nothing replaced this placeholder. Add <context:property-placeholder/>.' };
  if (script)
    return { title: `Give a value that is a valid ${script}, or take a string and convert it in the setter.` };
  if (type.isEnum()) {
    const names = Object.keys(type.descriptor.constants ?? {});
    const nearest = nearestName(text.trim(), names);
    return nearest ? didYouMean(nearest) : { title: `Use one of ${names.join(', ')}.` };
  }
  if (type.boxed().getName() === BOOLEAN) return { title: `Use one of ${[...TRUE_WORDS, ...FALSE_WORDS].join(', ')}.` };
  if (isSimpleType(type)) return { title: `Give a value that is a valid ${type.getSimpleName()}.` };
  return {
    title: `If "${text.slice(0, 80)}" is a bean, use ref instead of value. Otherwise register a PropertyEditor.`,
  };
}
