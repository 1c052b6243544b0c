import type { Diagnosis } from '../../lang/source.ts';
import type { Problem } from '../../trace/index.ts';
import { pack } from '../code.ts';
import type { JavaImport, JavaUnit } from '../unit.ts';
import { parseAhead, type FlatTree } from './ahead.ts';
import { DOTS, repairJava, type Repair } from './damage.ts';
import { isTypeDeclaration, readImplicitClass, readTypeDeclaration, type BodyKeeper } from './declarations.ts';
import { faultIn } from './errors.ts';
import { outline } from './literals.ts';
import { RepairedSource, Source, SyntaxFault } from './source.ts';
import { treeOf, type Node } from './tree.ts';
import { KeywordAsName, nameOf } from './words.ts';

export { loadJavaParser } from './ahead.ts';

/** A longer file is generated code. */
const MAX_JAVA_CHARACTERS = 1_000_000;
const START = { start: 0, end: 1 };

/** The common packages that `import module` brings. */
const MODULES: Record<string, string[]> = {
  'java.base':
    `io lang.annotation lang.reflect math net nio.charset nio.file text time time.format time.temporal util util.concurrent
    util.concurrent.atomic util.concurrent.locks util.function util.regex util.stream`.split(/\s+/),
  'java.logging': ['util.logging'],
  'java.sql': ['sql', 'util.logging'],
};

interface Options {
  /** What `parseAhead` gave for the text, if it has been asked. */
  ahead?: FlatTree;
  keep?: BodyKeeper;
}

/** `loadJavaParser` must have finished. */
export function parseJava(path: string, text: string, { ahead, keep = pack }: Options = {}): JavaUnit {
  let source = new Source(path, text.slice(0, MAX_JAVA_CHARACTERS));
  try {
    if (text.length > MAX_JAVA_CHARACTERS)
      throw new SyntaxFault(
        START,
        `it has more than ${MAX_JAVA_CHARACTERS.toLocaleString('en')} characters`,
        'Split it into several files.',
      );
    const notes: Problem[] = [];
    for (const repair of repairJava(text).repairs) {
      if (!repair.isHarmless) notes.push(noteOf(repair, source));
      source = new RepairedSource(source, repair.splices);
    }
    const unit = read(source, (source.text === text && ahead) || parseAhead(source.text), keep);
    if (!unit) throw faultIn(source, outline(source.text));
    return notes.length > 0 ? { ...unit, notes: [...notes, ...(unit.notes ?? [])] } : unit;
  } catch (error) {
    const fault =
      error instanceof RangeError
        ? new SyntaxFault(START, 'its code is nested too deeply', 'Split its longest expression.')
        : error;
    if (!(fault instanceof SyntaxFault)) throw fault;
    const packageName = /^\s*package\s+([\w.$]+)/m.exec(source.text.slice(0, 10_000))?.[1] ?? '';
    return { path, packageName, imports: [], types: [], failure: diagnosisOf(fault, source) };
  }
}

/** Quicker on a text that is not Java, since it does not find out why. */
export function tryJava(path: string, text: string): JavaUnit | undefined {
  try {
    return text.length > MAX_JAVA_CHARACTERS ? undefined : read(new Source(path, text), parseAhead(text), pack);
  } catch (error) {
    if (error instanceof SyntaxFault || error instanceof RangeError) return undefined;
    throw error;
  }
}

function read(source: Source, flat: FlatTree | undefined, keep: BodyKeeper): JavaUnit | undefined {
  try {
    if (flat) return readUnit(treeOf(source, flat), keep);
  } catch (error) {
    if (!(error instanceof KeywordAsName)) throw error;
  }
  return undefined;
}

/** The grammar takes any statement at the top of a file, in any order. */
function readUnit({ parts, source }: Node, keep: BodyKeeper): JavaUnit {
  const unit: JavaUnit = { path: source.path, packageName: '', imports: [], types: [] };
  const members: Node[] = [];
  let membersAbove = 0;
  const isImplicit = parts.some(({ type }) => type === 'method_declaration');
  for (const [index, node] of parts.entries()) {
    if (node.type === 'package_declaration') {
      const name = nameOf(node.parts[node.parts.length - 1]);
      if (index === 0) [unit.packageName, unit.packageLine] = [name, node.place[2]];
      else if (members.length > 0) (unit.notes ??= []).push(secondFile(node, name === unit.packageName));
      else
        throw new SyntaxFault(
          node,
          'the package line must come first, and only once',
          'Move it to the top of the file.',
        );
      membersAbove = members.length;
    } else if (node.type === 'import_declaration') {
      if (members.length > membersAbove)
        throw new SyntaxFault(node, 'an import must come before the first class', 'Move it above the first class.');
      unit.imports.push(...readImport(node));
    } else if (isTypeDeclaration(node) || (isImplicit && /^(method|local_variable)_declaration$/.test(node.type)))
      members.push(node);
    else if (node.type !== 'module_declaration')
      throw new SyntaxFault(
        node.firstToken,
        'this code is outside any class or method',
        'Move it into a class or a method, or look for an extra } above it.',
      );
  }
  unit.types = isImplicit ? [readImplicitClass(members)] : members.map((each) => readTypeDeclaration(each, keep));
  return unit;
}

function secondFile(packageLine: Node, isSamePackage: boolean): Problem {
  const fix = 'Move what follows to a file of its own.';
  if (!isSamePackage) throw new SyntaxFault(packageLine, 'a second file begins here, in another package', fix);
  const message = 'A second file begins here. Both are read, though a Java compiler takes only one package line.';
  return { severity: 'info', code: 'damaged-java', message, source: packageLine.range, fix: { title: fix } };
}

function noteOf({ damage, fix, splices }: Repair, source: Source): Problem {
  const outcome = damage === DOTS ? 'What they stand for is missing here' : 'It is read as it was meant';
  return {
    severity: damage === DOTS ? 'warning' : 'info',
    code: 'damaged-java',
    message: `This file has ${damage}, as text from a web page does. ${outcome}, and a Java compiler would refuse it.`,
    source: source.range(splices[0]),
    fix: { title: fix, edits: splices.map((splice) => ({ range: source.range(splice), text: splice.text })) },
  };
}

function readImport(node: Node): JavaImport[] {
  const [written, asterisk] = node.parts;
  const [name, at] = [nameOf(written), written.place];
  if (written.type === 'identifier' && !asterisk && !node.child('module'))
    throw new SyntaxFault(
      written,
      `this import does not name the package of ${name}`,
      'Write its full name, or remove the import.',
    );
  if (!node.child('module'))
    return [{ name, at, isStatic: node.child('static') !== undefined, isWildcard: asterisk !== undefined }];
  const packages = Object.hasOwn(MODULES, name) ? MODULES[name] : [];
  return packages.map((each) => ({ name: `java.${each}`, at, isStatic: false, isWildcard: true }));
}

function diagnosisOf({ span, message, fix, replacement }: SyntaxFault, source: Source): Diagnosis {
  const range = source.range(span);
  return {
    code: 'unreadable-java',
    message: `This file cannot be read as Java: ${message}.`,
    source: range,
    fix: { title: fix, ...(replacement !== undefined && { edits: [{ range, text: replacement }] }) },
  };
}
