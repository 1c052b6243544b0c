// Drops the declarations that nothing public refers to. They may well mention members that were stripped as internal.
import { posix } from 'node:path';
import ts from 'typescript';
import { addToGroup } from '../core/lang/groups.ts';

type Specifier = ts.ImportSpecifier | ts.ExportSpecifier;

/** It goes by names alone, so a namesake of something public stays too. `files` are by path, and `entry` is one of them. */
export function pruneDeclarations(files: Record<string, string>, entry: string): Record<string, string> {
  const sources = new Map(
    Object.entries(files).map(([path, text]) => [path, ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true)]),
  );
  const statements = [...sources.values()].flatMap((source) => source.statements);
  const byName = new Map<string, ts.Node[]>();
  for (const [name, node] of statements.flatMap(namedParts)) addToGroup(byName, name, node);

  const used = new Set(publicNames(sources.get(entry)!, sources));
  for (const name of used) for (const node of byName.get(name) ?? []) addReferences(node, used);

  const pruned = [...sources].map(([path, source]) => {
    const kept = source.statements.map((statement) => keptText(statement, used));
    return [path, `${kept.join('')}\nexport {};\n`];
  });
  return Object.fromEntries(pruned) as Record<string, string>;
}

function publicNames(source: ts.SourceFile, sources: Map<string, ts.SourceFile>): string[] {
  return source.statements.flatMap((statement) => {
    if (ts.isImportDeclaration(statement)) return [];
    if (!ts.isExportDeclaration(statement) || statement.exportClause)
      return namedParts(statement).map(([name]) => name);
    const module = (statement.moduleSpecifier as ts.StringLiteral).text.replace(/\.js$/, '.d.ts');
    return publicNames(sources.get(posix.join(posix.dirname(source.fileName), module))!, sources);
  });
}

function specifiersOf(statement: ts.Statement): ts.NamedImports | ts.NamedExports | undefined {
  if (ts.isExportDeclaration(statement)) {
    return statement.exportClause && ts.isNamedExports(statement.exportClause) ? statement.exportClause : undefined;
  }
  const bindings = ts.isImportDeclaration(statement) ? statement.importClause?.namedBindings : undefined;
  return bindings && ts.isNamedImports(bindings) ? bindings : undefined;
}

function namedParts(statement: ts.Statement): [string, ts.Node][] {
  const parts: readonly { name?: ts.Node }[] = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : (specifiersOf(statement)?.elements ?? [statement as ts.DeclarationStatement]);
  return parts.flatMap((part): [string, ts.Node][] => (part.name ? [[part.name.getText(), part as ts.Node]] : []));
}

/** The name of a member or a parameter refers to nothing. */
function addReferences(node: ts.Node, used: Set<string>): void {
  const isOwnName = (node.parent as { name?: ts.Node }).name === node && !ts.isPropertyAccessExpression(node.parent);
  if (ts.isIdentifier(node) && !isOwnName) used.add(node.text);
  ts.forEachChild(node, (child) => addReferences(child, used));
}

function keptText(statement: ts.Statement, used: Set<string>): string {
  const [text, names, specifiers] = [statement.getFullText(), namedParts(statement), specifiersOf(statement)];
  if (names.length > 0 && !names.some(([name]) => used.has(name))) return '';
  if (!specifiers) return text;
  const kept = (specifiers.elements as readonly Specifier[]).filter(({ name }) => used.has(name.text));
  return text.replace(specifiers.getText(), () => `{ ${kept.map((each) => each.getText()).join(', ')} }`);
}
