// The members that Lombok and records add to a class, as if they had been written.
import { capitalize, unqualified } from '../lang/names.ts';
import type { Declaration, Names } from './names.ts';
import type { Declared, JavaMethod, JavaType, JavaVariable, WrittenAnnotation } from './unit.ts';

const VOID = { name: 'void', args: [], dimensions: 0 };

/** The type with its implied fields, constructors and accessors. */
export function withImpliedMembers(declaration: Declaration, names: Names): JavaType {
  const { type } = declaration;
  if (type.kind === 'record') return withRecordMembers(type);
  const find = (element: Declared, ...wanted: string[]): WrittenAnnotation | undefined =>
    element.annotations.find(({ name }) => wanted.some((each) => names.type(name, declaration) === `lombok.${each}`));

  const isValue = find(type, 'Value') !== undefined;
  const fields = type.fields.filter(({ modifiers }) => !modifiers.includes('static'));
  const isFinal = (field: JavaVariable): boolean => isValue || field.modifiers.includes('final');
  const settable = fields.filter((field) => !(isFinal(field) && field.initializer));
  const required = settable.filter((field) => !field.initializer && (isFinal(field) || find(field, 'NonNull')));

  const asked: [WrittenAnnotation | undefined, JavaVariable[]][] = [
    [find(type, 'NoArgsConstructor'), []],
    [find(type, 'RequiredArgsConstructor'), required],
    [find(type, 'AllArgsConstructor'), settable],
  ];
  // These add a constructor only to a class that has no other.
  if (type.constructors.length === 0 && asked.every(([annotation]) => !annotation)) {
    asked.push(
      find(type, 'Value', 'Builder') ? [find(type, 'Value', 'Builder'), settable] : [find(type, 'Data'), required],
    );
  }
  // Lombok copies no Spring annotation from a field to its parameter, unless lombok.config says so.
  const parameter = (field: JavaVariable): JavaVariable => ({ ...field, annotations: [] });
  const constructors = asked.flatMap(([annotation, given]) =>
    annotation
      ? generated(annotation, { ...type, source: annotation.source }, given.map(parameter), 'onConstructor')
      : [],
  );

  const accessors = fields.flatMap((field) => {
    const suffix = capitalize(field.name);
    const isFlag = field.type.name === 'boolean' && field.type.dimensions === 0;
    const property = isFlag ? suffix.replace(/^Is(?=[A-Z])/, '') : suffix;
    const setter = isFinal(field) ? undefined : (find(field, 'Setter') ?? find(type, 'Setter', 'Data'));
    const getter = find(field, 'Getter') ?? find(type, 'Getter', 'Data', 'Value');
    return [
      ...(setter
        ? generated(setter, { ...field, name: `set${property}` }, [parameter(field)], 'onMethod').map((each) => ({
            ...each,
            returns: VOID,
          }))
        : []),
      ...(getter
        ? generated(getter, { ...field, name: `${isFlag ? 'is' : 'get'}${property}` }, [], 'onMethod').map((each) => ({
            ...each,
            returns: field.type,
          }))
        : []),
    ];
  });
  return {
    ...type,
    constructors: [...type.constructors, ...constructors],
    methods: withMissing(type.methods, accessors),
  };
}

/** Nothing, for `AccessLevel.NONE`. `onX` is the attribute that holds the annotations to put on it. */
function generated(
  { attributes }: WrittenAnnotation,
  { name, source }: Declared,
  parameters: JavaVariable[],
  onX: string,
): JavaMethod[] {
  const access = attributes
    .map(([key, value]) => ((key === 'access' || key === 'value') && value.kind === 'name' ? value.name : ''))
    .join('');
  const level = (unqualified(access) || 'public').toLowerCase();
  const given = attributes.filter(([key]) => key.replace(/_$/, '') === onX).map(([, value]) => value);
  const annotations: WrittenAnnotation[] = [];
  for (const value of given) {
    if (value.kind === 'array') given.push(...value.elements);
    // The older form wraps them in `@__(…)`.
    else if (value.kind === 'annotation' && /^_+$/.test(value.annotation.name))
      given.push(...value.annotation.attributes.map(([, each]) => each));
    else if (value.kind === 'annotation') annotations.push(value.annotation);
  }
  return level === 'none' ? [] : [{ ...method(name, source, parameters), modifiers: [level], annotations }];
}

function withRecordMembers(type: JavaType): JavaType {
  const { components } = type;
  const types = (parameters: JavaVariable[]): string => JSON.stringify(parameters.map((parameter) => parameter.type));
  const hasCanonical = type.constructors.some(({ parameters }) => types(parameters) === types(components));
  const accessors = components.map(({ name, source, type: returns }) => ({ ...method(name, source, []), returns }));
  return {
    ...type,
    modifiers: [...type.modifiers, 'final', 'static'],
    fields: [
      ...components.map((component) => ({ ...component, modifiers: ['private', 'final'], annotations: [] })),
      ...type.fields,
    ],
    constructors: hasCanonical ? type.constructors : [method(type.name, type.source, components), ...type.constructors],
    methods: withMissing(type.methods, accessors),
  };
}

function method(name: string, source: Declared['source'], parameters: JavaVariable[]): JavaMethod {
  return {
    name,
    source,
    modifiers: ['public'],
    annotations: [],
    typeParameters: [],
    parameters,
    throws: [],
    hasBody: true,
    selfCalls: [],
  };
}

function withMissing(written: JavaMethod[], implied: JavaMethod[]): JavaMethod[] {
  const key = ({ name, parameters }: JavaMethod): string => `${name}/${parameters.length}`;
  const taken = new Set(written.map(key));
  return [...written, ...implied.filter((each) => !taken.has(key(each)))];
}
