// The only part that needs tree-sitter and yaml, which are large. Import it with `import()`, or in a worker.
import type { ParsedSource } from './sources.ts';
import { loadJavaParser, parseJava } from '../java/syntax/java.ts';
import { skimJava } from '../java/syntax/skim.ts';
import { parseYaml } from '../boot/yaml/parse-yaml.ts';

export { parseJava, skimJava };

/** It has to finish before a Java file is parsed. */
export const loadParsers = loadJavaParser;

export function parseSource(path: string, text: string): ParsedSource {
  return path.endsWith('.java') ? parseJava(path, text) : parseYaml(path, text);
}
