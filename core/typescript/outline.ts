// What one file declares, imports and exports. It depends on no other file, so it lasts as long as the text does.
import type * as t from '@babel/types';
import { addToGroup } from '../lang/groups.ts';
import {
  bare,
  childrenOf,
  decoratorsOf,
  docOf,
  isClass,
  isFunction,
  namesIn,
  textOf,
  typeParametersOf,
} from './syntax.ts';

/** A class, an interface, an enum, or an alias of an object type, which counts as an interface. */
export interface Declaration {
  kind: 'class' | 'interface' | 'enum';
  /** Empty for an anonymous class. */
  name: string;
  node: t.Class | t.TSInterfaceDeclaration | t.TSEnumDeclaration | t.TSTypeAliasDeclaration;
  /** Where it is declared. */
  scope: Scope;
  doc?: string;
}

export interface Variable {
  kind: 'variable';
  name: string;
  /** A declarator, or a parameter. */
  node: t.Node;
  constant: boolean;
  scope: Scope;
}

export interface Import {
  kind: 'import';
  /** `*` for the whole module. */
  name: string;
  from: t.StringLiteral;
  typeOnly: boolean;
  node: t.Node;
  scope: Scope;
}

export type Binding =
  | Declaration
  | Variable
  | Import
  | { kind: 'alias'; name: string; node: t.TSTypeAliasDeclaration; scope: Scope }
  | { kind: 'namespace'; node: t.TSModuleDeclaration; members: Scope }
  | { kind: 'function'; node: t.FunctionDeclaration; scope: Scope }
  | { kind: 'type-parameter'; name: string };

const NO_NAMES: ReadonlyMap<string, Binding[]> = new Map();

export class Scope {
  /** Most scopes declare nothing. */
  #names?: Map<string, Binding[]>;

  constructor(
    readonly outline: Outline,
    readonly parent?: Scope,
    /** The namespaces, classes and functions around it, outermost first. */
    readonly owners: string[] = [],
    /** Inside a function or a block. */
    readonly local: boolean = false,
  ) {}

  get names(): ReadonlyMap<string, Binding[]> {
    return this.#names ?? NO_NAMES;
  }

  bind(name: string, binding: Binding): void {
    addToGroup((this.#names ??= new Map<string, Binding[]>()), name, binding);
  }
}

export class Outline {
  readonly scope: Scope = new Scope(this);
  readonly declarations: Declaration[] = [];
  readonly variables: Variable[] = [];
  readonly decorators: t.Decorator[] = [];
  /** Re-exports are among them. */
  readonly imports: Import[] = [];
  /** Every module that it names, in order. */
  readonly modules: t.StringLiteral[] = [];
  /** From each exported name to its local name, or to where it comes from. */
  readonly exports = new Map<string, string | Import>();
  /** `export * from` */
  readonly exportsAllOf: t.StringLiteral[] = [];
  readonly #scopes = new Map<t.Node, Scope>();

  constructor(
    readonly path: string,
    readonly program?: t.Program,
  ) {
    for (const statement of program?.body ?? []) {
      this.#readImportsAndExports(statement);
      this.#read(statement, this.scope);
    }
  }

  /** The scope that a class, a function, a signature, a block or a namespace opens. */
  scopeOf(node: t.Node): Scope | undefined {
    return this.#scopes.get(node);
  }

  #readImportsAndExports(node: t.Statement): void {
    const from = (node as t.ExportNamedDeclaration).source;
    if (from) this.modules.push(from);
    const imported = (name: string, specifier: t.Node, at: t.Node = specifier): Import => {
      const typeOnly = [node, specifier].some((each) => 'importKind' in each && each.importKind === 'type');
      this.imports.push({ kind: 'import', name, from: from!, typeOnly, node: at, scope: this.scope });
      return this.imports.at(-1)!;
    };
    if (node.type === 'ImportDeclaration') {
      for (const each of node.specifiers) {
        const whole = each.type === 'ImportNamespaceSpecifier' ? '*' : 'default';
        const binding =
          each.type === 'ImportSpecifier'
            ? imported(textOf(each.imported), each, each.imported)
            : imported(whole, each);
        this.scope.bind(each.local.name, binding);
      }
    } else if (node.type === 'ExportAllDeclaration') {
      this.exportsAllOf.push(node.source);
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const name of declaredNames(node.declaration)) this.exports.set(name, name);
      for (const each of node.specifiers) {
        const name = each.type === 'ExportSpecifier' ? textOf(each.local) : '*';
        this.exports.set(textOf(each.exported), from ? imported(name, each) : name);
      }
    } else if (node.type === 'ExportDefaultDeclaration') {
      const { declaration } = node;
      const [name = 'default'] = declaration.type === 'Identifier' ? [declaration.name] : declaredNames(declaration);
      this.exports.set('default', name);
    }
  }

  /** `given` is the name that an anonymous class takes from where it stands. */
  #read(node: t.Node, scope: Scope, doc: string | undefined = docOf(node), given: string = ''): void {
    for (const decorator of decoratorsOf(node)) this.decorators.push(decorator);
    switch (node.type) {
      case 'ExportNamedDeclaration':
      case 'ExportDefaultDeclaration':
        if (node.declaration) this.#read(node.declaration, scope, doc, 'default');
        return;
      case 'VariableDeclaration':
        for (const declarator of node.declarations) this.#readVariable(declarator, node.kind === 'const', scope, doc);
        return;
      case 'TSModuleDeclaration':
        return this.#readNamespace(node, scope);
      case 'FunctionDeclaration':
        scope.bind(node.id?.name ?? given, { kind: 'function', node, scope });
        break;
      case 'TSTypeAliasDeclaration':
        if (node.typeAnnotation.type === 'TSTypeLiteral') this.#declare('interface', node.id.name, node, scope, doc);
        else scope.bind(node.id.name, { kind: 'alias', name: node.id.name, node, scope });
        break;
      case 'TSInterfaceDeclaration':
      case 'TSEnumDeclaration':
        this.#declare(node.type === 'TSEnumDeclaration' ? 'enum' : 'interface', node.id.name, node, scope, doc);
        break;
      case 'ClassDeclaration':
      case 'ClassExpression':
        this.#declare(
          'class',
          given === 'default' ? (node.id?.name ?? given) : given || (node.id?.name ?? ''),
          node,
          scope,
          doc,
        );
    }
    const inner = this.#open(node, scope);
    for (const child of childrenOf(node)) this.#read(child, inner);
  }

  #declare(kind: Declaration['kind'], name: string, node: Declaration['node'], scope: Scope, doc?: string): void {
    const declaration: Declaration = { kind, name, node, scope, doc };
    this.declarations.push(declaration);
    if (name) scope.bind(name, declaration);
  }

  #readVariable(node: t.VariableDeclarator, constant: boolean, scope: Scope, doc?: string): void {
    const init = node.init && bare(node.init);
    if (init && isClass(init) && node.id.type === 'Identifier') return this.#read(init, scope, doc, node.id.name);
    for (const name of namesIn(node.id)) {
      const variable: Variable = {
        kind: 'variable',
        name,
        node,
        constant: constant && node.id.type === 'Identifier',
        scope,
      };
      this.variables.push(variable);
      scope.bind(name, variable);
    }
    for (const child of childrenOf(node)) this.#read(child, scope);
  }

  #readNamespace(node: t.TSModuleDeclaration, scope: Scope): void {
    if (node.declare || !node.body) return;
    const name = textOf(node.id);
    const members = new Scope(this, scope, [...scope.owners, name], scope.local);
    this.#scopes.set(node, members);
    scope.bind(name, { kind: 'namespace', node, members });
    for (const child of node.body.type === 'TSModuleBlock' ? node.body.body : [node.body]) this.#read(child, members);
  }

  #open(node: t.Node, scope: Scope): Scope {
    const typeParameters = typeParametersOf(node);
    if (!isClass(node) && !isFunction(node) && node.type !== 'BlockStatement' && typeParameters.length === 0)
      return scope;
    const own = declaredNames(node);
    const inner = new Scope(this, scope, own.length > 0 ? scope.owners.concat(own) : scope.owners, true);
    this.#scopes.set(node, inner);
    for (const { name } of typeParameters) inner.bind(name, { kind: 'type-parameter', name });
    for (const parameter of isFunction(node) ? node.params : []) {
      for (const name of namesIn(parameter)) {
        inner.bind(name, { kind: 'variable', name, node: parameter, constant: false, scope: inner });
      }
    }
    return inner;
  }
}

export function declaredNames(node: t.Node | null | undefined): string[] {
  if (node?.type === 'VariableDeclaration') return node.declarations.flatMap(({ id }) => namesIn(id));
  return node && 'id' in node && node.id?.type === 'Identifier' ? [node.id.name] : [];
}

/** The object literal that holds an interface's constants: the `const` of the same name. */
export function constantsOf({ kind, name, scope }: Declaration): t.ObjectExpression | undefined {
  const variable = kind === 'interface' ? scope.names.get(name)?.find((each) => each.kind === 'variable') : undefined;
  const init = variable && initializerOf(variable);
  return init?.type === 'ObjectExpression' ? init : undefined;
}

/** What a `const` holds. */
export function initializerOf({ node, constant }: Variable): t.Node | undefined {
  return constant && node.type === 'VariableDeclarator' && node.init ? bare(node.init) : undefined;
}
