// Says what is wrong with a file that the grammar refuses, by trying what would let it go on.
import { firstError } from './first-error.ts';
import { SLIPS } from './slips.ts';
import { SyntaxFault, type Source, type Span } from './source.ts';
import { parseTree } from './tree.ts';
import { RESERVED } from './words.ts';

interface Token extends Span {
  text: string;
}

const TOKEN = /"x*"|'x*'|\d[\w.]*|[\p{ID_Continue}$]+|->|::|\.\.\.|\+\+|--|&&|\|\||[-+*/%&|^!=<>]=|\S/gu;
const WORD = /^[\p{ID_Start}$_]/u;
const MODIFIER = /^(public|protected|private|static|abstract|void|@)$/;
/** A repair is judged by how many of the next tokens it lets through. */
const LOOKAHEAD = 12;
const CONVINCING = 2;
const LOOKBEHIND = 40;
const MAX_SHOWN = 32;
const MAX_TRIAL_CHARACTERS = 20_000;
/** The likeliest first. `x` stands for a name or a value. */
const INSERTIONS = [';', ')', ']', ',', '(', 'x', '{', '}', '>', ':', '=', '()'];
const OWNERS: Record<string, string> = { else: 'if', catch: 'try', finally: 'try', case: 'switch', default: 'switch' };

export function faultIn(source: Source, outlined: string): SyntaxFault {
  const failure = new Failure(source, outlined);
  return (
    failure.strangeCharacter() ??
    failure.earlyEnd() ??
    failure.extraBrace() ??
    failure.tooLongForTrials() ??
    failure.unfinishedStatement() ??
    failure.strayText() ??
    failure.strayKeyword() ??
    failure.knownSlip() ??
    failure.misplacedMember() ??
    failure.repair()
  );
}

class Failure {
  readonly #tokens: Token[];
  readonly #index: number;
  /** The first token that cannot follow. It is empty at the end of the file. */
  readonly #token: Token;
  readonly #previous: Token;
  /** The braces that are open there. */
  readonly #open: Token[] = [];
  /** The opening brace of each closing one before it. */
  readonly #openers = new Map<Token, Token>();

  constructor(
    private readonly source: Source,
    private readonly outlined: string,
  ) {
    this.#tokens = [...outlined.matchAll(TOKEN)].map(({ 0: text, index }) => ({
      text,
      start: index,
      end: index + text.length,
    }));
    this.#tokens.push({ text: '', start: outlined.length, end: outlined.length + 1 });
    const offset = firstError(outlined);
    this.#index = this.#tokens.findIndex(({ end }) => end > offset);
    this.#token = this.#tokens[this.#index];
    this.#previous = this.#tokens[Math.max(0, this.#index - 1)];
    for (const token of this.#tokens.slice(0, this.#index)) {
      if (token.text === '{') this.#open.push(token);
      else if (token.text === '}') this.#openers.set(token, this.#open.pop() ?? token);
    }
  }

  strangeCharacter(): SyntaxFault | undefined {
    const { text } = this.#token;
    if (/^[“”‘’„]$/.test(text))
      return new SyntaxFault(
        this.#token,
        `${text} is a typographic quote`,
        `Write a straight ${/[‘’]/.test(text) ? "'" : '"'}.`,
      );
    if (!/^[^\p{ID_Continue}$"'()[\]{}<>=!~?:;,.@&|^%*/+-]$/u.test(text)) return undefined;
    const code = `U+${text.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
    const shown = /\p{C}/u.test(text) ? code : text < '\x7f' ? text : `${text} (${code})`;
    return new SyntaxFault(this.#token, `the character ${shown} has no meaning in Java`, 'Remove it.');
  }

  earlyEnd(): SyntaxFault | undefined {
    if (this.#token.text !== '' || this.#open.length === 0) return undefined;
    // A closing brace that is further left than the line it closes was meant for an outer one.
    const slipped = [...this.#openers].find(
      ([close, open]) => this.#indentOf(close) < this.#indentOf(open) && !this.#isContinued(open),
    );
    const line = this.source.lineAt((slipped?.[1] ?? this.#open[this.#open.length - 1]).start);
    return new SyntaxFault(
      this.#previous,
      `a closing } is missing, probably for the { on line ${line}`,
      'Add the closing }.',
    );
  }

  extraBrace(): SyntaxFault | undefined {
    if (this.#token.text !== '}' || this.#open.length > 0) return undefined;
    const parts = parseTree(this.source, this.outlined.slice(0, this.#token.start))?.parts ?? [];
    const at = parts.findIndex(
      ({ type }, index) => parts[index - 1]?.child('class_body') && !/^(class|interface|enum|record)_/.test(type),
    );
    if (at < 0) return new SyntaxFault(this.#token, 'this } is one too many', 'Remove it.', '');
    const first = parts[at].children.find(({ type }) => type !== 'modifiers') ?? parts[at];
    const why = `there is one } too many, so the class ends on line ${this.source.lineAt(parts[at - 1].end)} and this is outside it`;
    return new SyntaxFault(first.firstToken, why, 'Remove the extra } above.');
  }

  tooLongForTrials(): SyntaxFault | undefined {
    return this.#skeletonBefore(this.#token).length > MAX_TRIAL_CHARACTERS ? this.#unexpected() : undefined;
  }

  unfinishedStatement(): SyntaxFault | undefined {
    const opener = this.#openers.get(this.#previous);
    const keyword = opener && this.#tokens[this.#tokens.indexOf(opener) - 1];
    if (keyword?.text === 'do')
      return new SyntaxFault(this.#previous, 'this do block has no while after it', 'Add while (…); after its block.');
    if (
      this.#previous.text === '{' &&
      this.#token.text !== '' &&
      this.#accepts(this.#token, 'case 1:') &&
      !/^(case|default)$/.test(this.#token.text)
    )
      return new SyntaxFault(
        this.#token,
        'this is in a switch, but not under any case label',
        'Put case or default before it.',
      );
    if (keyword?.text !== 'try') return undefined;
    return new SyntaxFault(
      keyword,
      'this try has no catch and no finally',
      'Add a catch or a finally block right after it.',
    );
  }

  /** A line's number or a caption, copied from a page along with the code. */
  strayText(): SyntaxFault | undefined {
    const [first, second] = this.#tokens.slice(this.#statementStart);
    if (this.#open.length > 0 || !(/^\d/.test(first.text) || second?.text === ':')) return undefined;
    return new SyntaxFault(
      first,
      `${this.#shown(first, first)} is text outside any class`,
      'Remove it, or make it a comment.',
    );
  }

  strayKeyword(): SyntaxFault | undefined {
    const { text } = this.#token;
    if (!/^[;{}]$/.test(this.#previous.text)) return undefined;
    if (text === 'import' || text === 'package')
      return new SyntaxFault(this.#token, `${text} belongs before the first class`, 'Move it to the top of the file.');
    if (!Object.hasOwn(OWNERS, text)) return undefined;
    const fix =
      text === 'else'
        ? 'Look for a ; right after if (…), or put { } around the statements of the if.'
        : 'Check the braces above it.';
    return new SyntaxFault(this.#token, `this ${text} belongs to no ${OWNERS[text]}`, fix);
  }

  /** A method inside a method, or a statement outside any. */
  misplacedMember(): SyntaxFault | undefined {
    const start = this.#statementStart;
    if (this.#open.length === 0) return undefined;
    const first = this.#tokens[start];
    const rest = this.outlined.slice(first.start, this.#tokens[Math.min(this.#index + 1, this.#tokens.length - 1)].end);
    const acceptsInside = (head: string): boolean => firstError(head + rest) >= head.length + rest.trimEnd().length;
    if (this.#accepts(first, 'if (x) {}')) {
      const isHeader =
        this.#token.text === '(' &&
        ((first.text !== '@' && MODIFIER.test(first.text)) ||
          /^\([^;()]*\)[^;(){]*\{/.test(this.outlined.slice(this.#token.start)));
      if (!isHeader || !acceptsInside('class X {')) return undefined;
      const modifier = this.#tokens.slice(start, this.#index).find(({ text }) => text !== '@' && MODIFIER.test(text));
      const why = `the method ${this.#previous.text} is inside another method`;
      return new SyntaxFault(modifier ?? this.#token, why, 'Close the method above it with }.');
    }
    const isStatement = RESERVED.has(first.text)
      ? start === this.#index
      : /^[\w.]+\s*(\(\s*\)\s*;|=|\+\+|--|\(\s*["\d])|^\w+\.[\w.]+\(/.test(rest);
    if (!isStatement || !this.#accepts(first, 'void x() {}') || !acceptsInside('void x() {')) return undefined;
    return new SyntaxFault(
      this.#token,
      'this statement is outside any method',
      'Move it into a method, or look for an extra } above it.',
    );
  }

  knownSlip(): SyntaxFault | undefined {
    const words = (from: number, to: number): string[] => this.#tokens.slice(from, to).map(({ text }) => text);
    const before = words(Math.max(this.#statementStart, this.#index - LOOKBEHIND), this.#index);
    const look = [...before, '▸', ...words(this.#index, this.#index + 3), ''].join(' ');
    for (const [pattern, what, fix] of SLIPS) {
      const match = pattern.exec(look);
      const filled = (text: string): string => text.replace(/\$(\d)/g, (_all, group: number) => match?.[group] ?? '');
      if (match) return new SyntaxFault(this.#token, filled(what), filled(fix));
    }
    return undefined;
  }

  repair(): SyntaxFault {
    const [token, previous] = [this.#token, this.#previous];
    const isOnNewLine = this.source.lineAt(token.start) > this.source.lineAt(previous.start);
    const tried = INSERTIONS.map((text) => ({ text, reach: this.#reach(text, token.start) }));
    const likely = isOnNewLine && tried[0].reach > 0 ? tried.filter(({ text }) => text === ';' || text === '{') : tried;
    const best = likely.reduce((a, b) => (b.reach > a.reach ? b : a));
    if (token.text === '' && best.reach === 0) return this.#unexpected();
    if (token.text !== '' && !(isOnNewLine && best.text === ';' && best.reach > 0)) {
      const shown = this.#shown(token, token);
      if (RESERVED.has(token.text) && this.#reach('x', token.end) > best.reach)
        return new SyntaxFault(
          token,
          `${shown} is a reserved word in Java, so it cannot be used as a name`,
          'Choose another name.',
        );
      if (best.reach < CONVINCING || this.#reach('', token.end) > best.reach) return this.#unexpected();
    }
    return this.#missing(best.text);
  }

  #unexpected(): SyntaxFault {
    const token = this.#token;
    if (token.text === '')
      return new SyntaxFault(this.#previous, 'it ends in the middle of a declaration', 'Complete the declaration.');
    const shown = this.#shown(token, token);
    const why = this.#index === 0 ? `it cannot begin with ${shown}` : `${shown} cannot follow ${this.#lead}`;
    return new SyntaxFault(token, why, 'Remove it, or add what is missing before it.');
  }

  #missing(text: string): SyntaxFault {
    const [token, previous, lead] = [this.#token, this.#previous, this.#lead];
    if (text === 'x' && this.#accepts(token, '1'))
      return new SyntaxFault(
        token,
        `a value is missing after ${lead}`,
        'Add the value, or remove the operator before it.',
      );
    if (text === 'x' && WORD.test(previous.text) && !RESERVED.has(previous.text))
      return new SyntaxFault(
        previous,
        `${this.#shown(previous, previous)} needs a type before it or a name after it`,
        'Write both, as in String name.',
      );
    if (text === 'x') return new SyntaxFault(previous, `a name is missing after ${lead}`, 'Add it.');
    if (text === ',' && /^"/.test(previous.text) !== /^"/.test(token.text) && this.#accepts(token, '+ x +'))
      return new SyntaxFault(
        previous,
        `a + or a comma is missing after ${lead}`,
        'Add + to join the two, or a comma to separate them.',
      );
    const last = { start: previous.end - 1, end: previous.end };
    const mended = text === ';' ? this.source.text[last.start] + text : undefined;
    return new SyntaxFault(last, `a ${text === ',' ? 'comma' : text} is missing after ${lead}`, 'Add it.', mended);
  }

  /** The index of the token after the last `;` or brace. */
  get #statementStart(): number {
    return this.#tokens.findLastIndex(({ text }, index) => index < this.#index && /^[;{}]$/.test(text)) + 1;
  }

  /** The last few tokens before the failure, as they were written. */
  get #lead(): string {
    const { start, end } = this.#previous;
    const from = Math.max(start - this.#lineBefore(this.#previous).length, end - MAX_SHOWN);
    const first = this.#tokens
      .slice(this.#statementStart, this.#index)
      .find((each) => each.start >= from && /^[^.,)]/.test(each.text));
    return this.#shown(first ?? this.#previous, this.#previous);
  }

  /** How many tokens are taken from the failure on, with `inserted` there and the text going on at `resume`. */
  #reach(inserted: string, resume: number): number {
    const ahead = this.#tokens.slice(this.#index, this.#index + LOOKAHEAD);
    const head = `${this.#skeletonBefore(this.#token)} ${inserted} `;
    const text = head + this.outlined.slice(resume, ahead[ahead.length - 1].end);
    const stop = firstError(text) - head.length + resume;
    const isWhole = ahead[ahead.length - 1].text === '' && stop >= this.outlined.length && parseTree(this.source, text);
    return ahead.filter(({ end }) => end <= stop).length + (isWhole ? 1 : 0);
  }

  /** Trials are many, so what stands between matching braces is left out of them. */
  #skeletonBefore(limit: Token): string {
    const kept: string[] = [];
    const opened: number[] = [];
    let end = 0;
    for (const token of this.#tokens) {
      if (token === limit) break;
      if (token.text === '}') kept.length = opened.pop() ?? kept.length;
      kept.push(token.start > end ? ` ${token.text}` : token.text);
      if (token.text === '{') opened.push(kept.length);
      end = token.end;
    }
    return kept.join('');
  }

  #accepts(before: Token, code: string): boolean {
    const text = `${this.#skeletonBefore(before)} ${code}`;
    return firstError(text) === text.length;
  }

  #shown({ start }: Token, { end }: Token): string {
    const written = this.source.text.slice(start, end).replace(/\s+/g, ' ');
    return `'${written.length > MAX_SHOWN ? `${written.slice(0, MAX_SHOWN)}…` : written}'`;
  }

  #lineBefore({ start }: Token): string {
    return this.source.text.slice(this.source.lineStartAt(start), start);
  }

  #indentOf(token: Token): number {
    return /^\s*/.exec(this.#lineBefore(token).replace(/\t/g, '    '))?.[0].length ?? 0;
  }

  /** Whether its line goes on from the one before, and so is indented further. */
  #isContinued(brace: Token): boolean {
    const lineStart = brace.start - this.#lineBefore(brace).length;
    return (
      !/(^|[;{})]|@\w+)$/.test(this.outlined.slice(Math.max(0, lineStart - 2000), lineStart).trimEnd()) ||
      /^\s*(throws|\.)/.test(this.#lineBefore(brace))
    );
  }
}
