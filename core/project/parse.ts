// The only part that needs tree-sitter and yaml, which are large. Import it with `import()`, or in a worker.
import type { ParsedSource } from './sources.ts';
import type { FlatTree } from '../java/syntax/ahead.ts';
import { loadJavaParser, parseJava } from '../java/syntax/java.ts';
import { parseYaml } from '../boot/yaml/parse-yaml.ts';

export { parseJava };

/** It has to finish before a Java file is parsed. */
export const loadParsers = loadJavaParser;

export function parseSource(path: string, text: string, ahead?: FlatTree): ParsedSource {
  return path.endsWith('.java') ? parseJava(path, text, ahead) : parseYaml(path, text);
}
