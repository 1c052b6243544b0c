// Turns the types of what the sandbox sends into data, so that the page's checks cannot drift from them.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import type { Plugin } from 'vite';
import type { Shape, ShapeTable } from '../src/sandbox/shape.ts';

const SHAPES = 'virtual:message-shapes';
const PROTOCOL = fileURLToPath(new URL('../src/sandbox/protocol.ts', import.meta.url));

/** Serves `virtual:message-shapes`: the shapes of `Reply`, `TraceEvent` and `ClassDescriptor`, as the protocol exports them. */
export function messageShapes(): Plugin {
  return {
    name: 'beanscope:message-shapes',
    resolveId: (id) => (id === SHAPES ? `\0${id}` : undefined),
    load(id) {
      if (id !== `\0${SHAPES}`) return undefined;
      const program = ts.createProgram([PROTOCOL], {
        strict: true,
        lib: ['lib.es5.d.ts'],
        types: [],
        moduleResolution: ts.ModuleResolutionKind.Bundler,
      });
      for (const { fileName } of program.getSourceFiles()) this.addWatchFile(fileName);
      return `export default ${JSON.stringify(shapesOf(program))};`;
    },
  };
}

function shapesOf(program: ts.Program): ShapeTable {
  const checker = program.getTypeChecker();
  const shapes: Shape[] = [];
  const places = new Map<ts.Type, number>();

  function placeOf(type: ts.Type): number {
    if (!places.has(type)) {
      // The place is taken first, because a type may contain itself.
      const place = places.size;
      places.set(type, place);
      shapes[place] = describe(type);
    }
    return places.get(type)!;
  }

  function describe(type: ts.Type): Shape {
    if (type.flags & ts.TypeFlags.Unknown) return { is: 'anything' };
    if (type.flags & ts.TypeFlags.Undefined) return { is: 'undefined' };
    if (type.flags & ts.TypeFlags.Null) return { is: 'exactly', value: null };
    if (type.flags & ts.TypeFlags.BooleanLiteral) return { is: 'exactly', value: type === checker.getTrueType() };
    if (type.isStringLiteral() || type.isNumberLiteral()) return { is: 'exactly', value: type.value };
    if (type.flags & ts.TypeFlags.StringLike) return { is: 'string' };
    if (type.flags & ts.TypeFlags.Number) return { is: 'number' };
    if (type.isUnion()) return { is: 'union', options: type.types.map(placeOf) };
    if (checker.isArrayType(type) || checker.isTupleType(type)) {
      const items = checker.getTypeArguments(type as ts.TypeReference).map(placeOf);
      return checker.isTupleType(type) ? { is: 'tuple', items } : { is: 'array', item: items[0] };
    }
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) || type.getCallSignatures().length > 0)
      throw new Error(`${checker.typeToString(type)} cannot cross the sandbox: it is not plain data.`);
    const values = type.getStringIndexType();
    if (values) return { is: 'record', item: placeOf(values) };
    const fields = type.getProperties().map((field) => [field.name, placeOf(checker.getTypeOfSymbol(field))]);
    return { is: 'object', fields: Object.fromEntries(fields) as Record<string, number> };
  }

  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(PROTOCOL)!)!);
  const root = (name: string): number =>
    placeOf(checker.getDeclaredTypeOfSymbol(exported.find((symbol) => symbol.name === name)!));
  return { shapes, reply: root('Reply'), event: root('TraceEvent'), class: root('ClassDescriptor') };
}
