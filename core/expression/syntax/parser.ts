import { parseDecimal, parseWhole, toFloat } from '../../jdk/index.ts';
import { NumberFormatException } from '../../lang/index.ts';
import type { Span } from '../exceptions.ts';
import { TokenStream } from './token-stream.ts';
import type { Token } from './tokenizer.ts';
import type { BinaryOperator, Node, Source, Step } from './tree.ts';

/** Loosest first. A comparison does not chain: `1 < 2 < 3` is an error. */
const LEVELS: readonly { operators: string[]; chains: boolean }[] = [
  { operators: ['||', 'or'], chains: true },
  { operators: ['&&', 'and'], chains: true },
  { operators: ['==', '!=', '<', '<=', '>', '>=', 'instanceof', 'matches', 'between'], chains: false },
  { operators: ['+', '-'], chains: true },
  { operators: ['*', '/', '%'], chains: true },
];

const SELECTIONS = { '?[': 'all', '^[': 'first', '$[': 'last' } as const;

const spanOf = ({ start, end }: Span): Span => ({ start, end });

export function parse(source: Source): Node {
  return new Parser(new TokenStream(source)).whole();
}

class Parser {
  constructor(private readonly tokens: TokenStream) {}

  whole(): Node {
    const node = this.#expression();
    if (this.tokens.peek().kind !== 'end') this.tokens.unexpected('the end of the expression');
    return node;
  }

  #expression(): Node {
    return this.tokens.nested((): Node => {
      const left = this.#binary(0);
      const operator = this.tokens.take('=', '?:', '?');
      if (!operator) return left;
      const span = spanOf(operator);
      if (operator.value === '=') return { kind: 'assignment', target: left, value: this.#binary(0), ...span };
      if (operator.value === '?:') return { kind: 'elvis', value: left, fallback: this.#expression(), ...span };
      const whenTrue = this.#closedBy(':');
      return { kind: 'ternary', test: left, whenTrue, whenFalse: this.#expression(), ...span };
    });
  }

  #closedBy(symbol: string): Node {
    const node = this.#expression();
    this.tokens.expect(symbol);
    return node;
  }

  #binary(level: number): Node {
    if (level === LEVELS.length) return this.#power();
    let left = this.#binary(level + 1);
    for (let token; (token = this.tokens.take(...LEVELS[level].operators));) {
      const word = token.value.toLowerCase();
      const operator = (word === 'or' ? '||' : word === 'and' ? '&&' : word) as BinaryOperator;
      left = { kind: 'binary', operator, left, right: this.#binary(level + 1), ...spanOf(token) };
      if (!LEVELS[level].chains) break;
    }
    return left;
  }

  #power(): Node {
    const left = this.#unary();
    const token = this.tokens.take('^', '++', '--');
    if (!token) return left;
    if (token.value !== '^') return increment(token, left, false);
    return { kind: 'binary', operator: '^', left, right: this.#unary(), ...spanOf(token) };
  }

  #unary(): Node {
    const token = this.tokens.take('+', '-', '!', '++', '--');
    if (!token) return this.#chain();
    const operand = this.tokens.nested(() => this.#unary());
    if (token.value.length === 2) return increment(token, operand, true);
    return { kind: 'unary', operator: token.value as '+' | '-' | '!', operand, ...spanOf(token) };
  }

  #chain(): Node {
    const head = this.#head();
    const steps: Step[] = [];
    for (let dot; (dot = this.tokens.take('.', '?.')) || this.tokens.sees('[');) {
      steps.push(this.#step(dot?.value === '?.') ?? this.tokens.unexpected('the name of a property or a method'));
    }
    return steps.length === 0 ? head : { kind: 'chain', head, steps, ...spanOf(steps[steps.length - 1]) };
  }

  #head(): Node {
    const { tokens } = this;
    const token = tokens.peek();
    const span = spanOf(token);
    if (token.kind === 'number') return this.#number(tokens.next());
    if (token.kind === 'string') return { kind: 'literal', value: tokens.next().value, type: 'String', ...span };
    if (tokens.take('true', 'false'))
      return { kind: 'literal', value: /^t/i.test(token.value), type: 'Boolean', ...span };
    if (tokens.take('null')) return { kind: 'literal', value: null, ...span };
    if (tokens.take('(')) return this.#closedBy(')');
    if (tokens.take('{')) return this.#inlineCollection(span);
    if (tokens.take('@', '&')) return this.#bean(token);
    // In `map[T]` and `map[new]` they are keys.
    if (token.kind === 'name' && !tokens.sees(']', 1)) {
      if (token.value === 'T') return this.#type(tokens.next());
      if (tokens.take('new')) return this.#construction(token);
    }
    if (token.value === '$' && tokens.sees('{', 1)) tokens.fail(token, 'This ${…} placeholder has not been replaced.');
    return this.#step(false) ?? tokens.unexpected('a value');
  }

  #step(safe: boolean): Step | undefined {
    const { tokens } = this;
    const token = tokens.peek();
    const common = { safe, ...spanOf(token) };
    if (tokens.take('[')) return { kind: 'index', index: this.#closedBy(']'), ...common };
    if (tokens.take('![')) return { kind: 'projection', each: this.#closedBy(']'), ...common };
    if (tokens.take(...Object.keys(SELECTIONS))) {
      const which = SELECTIONS[token.value as keyof typeof SELECTIONS];
      return { kind: 'selection', which, test: this.#closedBy(']'), ...common };
    }
    const isVariable = tokens.take('#') !== undefined;
    if (isVariable && tokens.sees('{')) tokens.fail(token, '#{…} belongs around an expression, never inside one.');
    if (tokens.peek().kind !== 'name') return isVariable ? tokens.unexpected('the name of a variable') : undefined;
    const { value: name, end } = tokens.next();
    if (!tokens.take('(')) return { kind: isVariable ? 'variable' : 'property', name, ...common, end };
    return { kind: isVariable ? 'function' : 'method', name, args: this.#listUntil(')'), ...common, end };
  }

  #listUntil(closing: string, nodes: Node[] = []): Node[] {
    while (!this.tokens.take(closing)) {
      if (nodes.length > 0 && !this.tokens.take(',')) this.tokens.unexpected(`"," or "${closing}"`);
      // Spring lets a comma trail the arguments of a call, but not the elements of a list.
      if (closing === '}' || !this.tokens.sees(')')) nodes.push(this.#expression());
    }
    return nodes;
  }

  #inlineCollection(span: Span): Node {
    if (this.tokens.take('}')) return { kind: 'list', elements: [], ...span };
    const entries: [Node, Node][] = [];
    if (!this.tokens.take(':')) {
      const first = this.#expression();
      if (!this.tokens.take(':')) return { kind: 'list', elements: this.#listUntil('}', [first]), ...span };
      entries.push([first, this.#expression()]);
      while (this.tokens.take(',')) entries.push([this.#closedBy(':'), this.#expression()]);
    }
    this.tokens.expect('}');
    return { kind: 'map', entries, ...span };
  }

  #bean(mark: Token): Node {
    if (!['name', 'string'].includes(this.tokens.peek().kind)) this.tokens.unexpected('the name of a bean');
    const { value, end } = this.tokens.next();
    return { kind: 'bean', name: mark.value === '&' ? `&${value}` : value, start: mark.start, end };
  }

  #type({ start }: Token): Node {
    this.tokens.expect('(');
    const name = this.#className();
    const isArray = this.tokens.sees('[');
    while (this.tokens.take('[')) this.tokens.expect(']');
    return { kind: 'type', name, isArray, start, end: this.tokens.expect(')').end };
  }

  #construction({ start }: Token): Node {
    const name = this.#className();
    const span = { start, end: this.tokens.peek(-1).end };
    const sizes: (Node | null)[] = [];
    while (this.tokens.take('[')) sizes.push(this.tokens.take(']') ? null : this.#closedBy(']'));
    if (sizes.length > 0) {
      return { kind: 'array', name, sizes, elements: this.tokens.take('{') ? this.#listUntil('}') : null, ...span };
    }
    this.tokens.expect('(');
    return { kind: 'new', name, args: this.#listUntil(')'), ...span };
  }

  /** A package may be called `mod` or `not`, so this goes by the text and not by the kind of token. */
  #className(): string {
    const parts: string[] = [];
    do {
      const text = this.tokens.textOf(this.tokens.peek());
      if (!/^[\p{L}_$][\p{L}\d_$]*$/u.test(text)) this.tokens.unexpected('the name of a class');
      parts.push(this.tokens.textOf(this.tokens.next()));
    } while (this.tokens.take('.'));
    return parts.join('.');
  }

  #number(token: Token): Node {
    const text = token.value.toLowerCase();
    const literal = { kind: 'literal', ...spanOf(token) } as const;
    const [isHex, isLong] = [text.startsWith('0x'), text.endsWith('l')];
    const isWhole = isHex || /^\d+l?$/.test(text);
    try {
      if (isWhole) {
        const value = parseWhole(text.replace(/^0x|l$/g, ''), isLong ? 64 : 32, isHex ? 16 : 10);
        return { ...literal, value, type: isLong ? 'Long' : 'Integer' };
      }
      if (text.endsWith('f')) return { ...literal, value: toFloat(parseDecimal(text)), type: 'Float' };
      return { ...literal, value: parseDecimal(text), type: 'Double' };
    } catch (error) {
      if (!(error instanceof NumberFormatException)) throw error;
      if (!isWhole || /^0xl?$/.test(text)) this.tokens.fail(token, `${token.value} is not a number.`);
      const limit = isLong ? 'a long.' : `an int. A long is written ${token.value}L.`;
      this.tokens.fail(token, `${token.value} is too large for ${limit}`, error);
    }
  }
}

function increment(token: Token, operand: Node, isPrefix: boolean): Node {
  return { kind: 'increment', operator: token.value === '++' ? '+' : '-', isPrefix, operand, ...spanOf(token) };
}
