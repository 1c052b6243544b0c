import { isAlias, isMap, isScalar, isSeq, LineCounter, parseAllDocuments, type Document } from 'yaml';
import type { SourceRange } from '../../lang/source.ts';
import type { YamlUnit } from '../unit.ts';

/** Aliases can make a small file stand for a vast one. */
const MAX_NODES = 20_000;

/** Flattens each document to keys such as `server.hosts[0]`, as Spring Boot does. */
export function parseYaml(path: string, text: string): YamlUnit {
  const lineCounter = new LineCounter();
  function rangeAt([start, end]: readonly number[]): SourceRange {
    const [from, to] = [lineCounter.linePos(start), lineCounter.linePos(end)];
    return { file: path, line: from.line, column: from.col, endLine: to.line, endColumn: to.col };
  }
  function failed(why: string, at: readonly number[]): YamlUnit {
    const message = `This file cannot be read as YAML: ${why.replace(/\.?$/, '.')} Its properties are left out.`;
    const fix = { title: 'Check the indentation, and put quotes around a value that has special characters.' };
    return { path, documents: [], failure: { code: 'unreadable-yaml', message, source: rangeAt(at), fix } };
  }

  // Maven fills in @project.version@, which is not YAML until it has.
  const filled = text.replace(/(?<=:[ \t]+)@([\w.-]+)@/g, '_$1_');
  const documents = [...parseAllDocuments(filled, { lineCounter, prettyErrors: false })];
  const [error] = documents.flatMap(({ errors }) => errors);
  if (error) return failed(error.message, error.pos);

  let visited = 0;
  function flatten(node: unknown, key: string, document: Document): YamlUnit['documents'][number] {
    if (++visited > MAX_NODES) throw new RangeError();
    if (isAlias(node)) return flatten(node.resolve(document), key, document);
    if (isScalar(node)) {
      const source = rangeAt(node.range ?? [0, 0]);
      const written = node.type === 'PLAIN' && node.range ? text.slice(node.range[0], node.range[1]) : '';
      return [{ key, value: /^@.*@$/.test(written) ? written : String(node.value ?? ''), source }];
    }
    if (isSeq(node)) return node.items.flatMap((item, index) => flatten(item, `${key}[${index}]`, document));
    if (!isMap(node)) return [];
    return node.items.flatMap((pair) => {
      const name = String(pair.key);
      const inner = name === '<<' ? key : key && !name.startsWith('[') ? `${key}.${name}` : key + name;
      return flatten(pair.value, inner, document);
    });
  }
  try {
    return { path, documents: documents.map((document) => flatten(document.contents, '', document)) };
  } catch (overflow) {
    if (!(overflow instanceof RangeError)) throw overflow;
    return failed(`it stands for more than ${MAX_NODES.toLocaleString('en')} values`, [0, 1]);
  }
}
