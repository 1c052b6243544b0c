// The peer of `beanscope inspect`: tree-sitter parses each Java file of a folder, and nothing looks at the trees.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Language, Parser } from 'web-tree-sitter';

await Parser.init();
const grammar = fileURLToPath(import.meta.resolve('tree-sitter-java-orchard/tree-sitter-java_orchard.wasm'));
const parser = new Parser().setLanguage(await Language.load(grammar));
const folder = process.argv[2];
const paths = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.java'));
for (const path of paths) {
  const tree = parser.parse(readFileSync(join(folder, path), 'utf8'));
  if (tree.rootNode.hasError) throw new Error(`${path} is not Java.`);
  tree.delete();
}
console.log(`${paths.length} files`);
