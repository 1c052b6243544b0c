// A NullPointerException says what was null. For a field, it says why nothing was injected.
import { getClass, NullPointerException, type Diagnosis, type Field, type SourceRange } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import type { Value } from '../checking/tree.ts';

const INJECTING = /\.(Autowired|Inject|Resource|Value)$/;

/** `holder` is the object whose field it is, when that is `this`. */
export function nullFailure(origin: Value, source: SourceRange): (holder?: object) => never {
  return (holder) => {
    const failure = new NullPointerException(`${describe(origin)} is null.`);
    const why = origin.kind === 'field' ? whyNotInjected(origin.field, holder) : undefined;
    const { message, ...more } = why ?? { message: '' };
    const text = `NullPointerException: ${failure.message} ${message}`.trim();
    throw why
      ? failure.diagnosed({ code: 'null-field', message: text, source, ...more })
      : failure.diagnosed({ code: 'uncaught-exception', message: text, source });
  };
}

function describe(value: Value): string {
  switch (value.kind) {
    case 'field':
      return `The field ${value.field.getName()}`;
    case 'call':
      return `What ${value.method.getName()}() gave`;
    case 'element':
      return 'This element of the array';
    default:
      return value.kind === 'local' && value.local.name ? `The variable ${value.local.name}` : 'This value';
  }
}

function whyNotInjected(
  field: Field,
  holder: object | undefined,
): Pick<Diagnosis, 'message' | 'fix' | 'related' | 'subject'> | undefined {
  const owner = field.getDeclaringClass().getSimpleName();
  const mark = field.getAnnotationsWithMeta().find(({ use }) => INJECTING.test(use.type));
  const name = `@${mark?.annotationType().getSimpleName()}`;
  const because = (message: string, title: string): ReturnType<typeof whyNotInjected> => ({
    message: `Nothing injected it: ${message}`,
    fix: { title },
    subject: field.getName(),
    related: [{ message: `The field ${field.getName()}.`, source: field.source }],
  });
  if (mark && field.isStatic()) return because(`Spring ignores ${name} on a static field.`, 'Remove static.');
  if (!holder) return undefined;
  if (tracer?.beanOf(holder) && getClass(holder).getName().includes('$$') && Object.keys(holder).length === 0)
    return because(
      'this code runs on a proxy, whose own fields are never set. A final or private method is not passed on to the bean.',
      'Make the method public, and not final.',
    );
  if (!tracer) return undefined;
  const isBean = tracer.beanOf(holder) !== undefined;
  const building = tracer.openSpans.at(-1);
  if (mark && !isBean && building?.type === 'construct' && building.signature.startsWith(`${owner}(`))
    return because(
      'fields are injected only after the constructor has run.',
      'Take it as a parameter of the constructor, or use it in a @PostConstruct method.',
    );
  if (mark && !isBean)
    return because(
      `this ${owner} was created with new, and Spring injects only the objects that it creates itself.`,
      `Get the ${owner} from the context, or have it injected.`,
    );
  if (!isBean) return undefined;
  if (mark?.required === false)
    return because(`it is not required, and there is no such bean.`, 'Check for null, or define the bean.');
  if (mark)
    return because(
      `this container does not process ${name}.`,
      'Add <context:annotation-config/>, and use an ApplicationContext.',
    );
  return because(
    'it has no @Autowired, and no property or constructor argument sets it.',
    'Mark it @Autowired, take it in the constructor, or set it with <property>.',
  );
}
