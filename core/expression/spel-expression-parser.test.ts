import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { getClass, Throwable } from '../lang/index.ts';
import {
  ExpressionException,
  ParserContext,
  SpelEvaluationException,
  SpelExpressionParser,
  SpelParseException,
  TemplateParserContext,
} from './index.ts';

const parser = new SpelExpressionParser();
const evaluate = (text) => parser.parseExpression(text).getValue();

function failureOf(run): any {
  try {
    run();
  } catch (error) {
    return error;
  }
}

function show(value): string {
  if (typeof value === 'string') return `'${value}'`;
  if (Array.isArray(value) || value instanceof Set) return `[${[...value].map(show).join(', ')}]`;
  if (value instanceof Map) return `{${[...value].map((entry) => entry.map(show).join(': ')).join(', ')}}`;
  return String(value);
}

describe('SpelExpressionParser', () => {
  it('gives the answers that were recorded from Spring 4.3 on Java 17', () => {
    const recorded = readFileSync(new URL('fixtures/answers.txt', import.meta.url), 'utf8')
      .trim()
      .split('\n');
    const answers = recorded.map((line) => {
      const [text] = line.split(' => ');
      const failure = failureOf(() => evaluate(text));
      return `${text} => ${failure ? getClass(failure).getSimpleName() : show(evaluate(text))}`;
    });
    expect(answers).toEqual(recorded);
  });

  it.each([
    ['1 + * 2', 4, 'Expected a value, but found "*".'],
    ['a.mod', 2, `found "mod", which is SpEL's word for %`],
    ['‘a’', 0, 'curly quote'],
    ['1 +\u00a02', 3, 'U+00A0'],
    ['${size} * 2', 0, 'placeholder has not been replaced'],
    ['#{1}', 0, 'never inside one'],
    ['3000000000', 0, '3000000000L'],
    ["'abc'.lenght()", 6, 'Did you mean length?'],
    ['{a: 1}.a', 7, "write ['a']"],
    ['true and 5', 9, 'this is an Integer'],
  ])('points at the fault in %s', (text, position, words) => {
    const failure = failureOf(() => evaluate(text));
    expect(failure.getPosition()).toBe(position);
    expect(failure.getExpressionString()).toBe(text);
    expect(failure.diagnosis.message).toContain(words);
    expect(failure.diagnosis.message).toContain(`column ${position + 1}`);
  });

  it('spreads a list or an array over varargs', () => {
    expect(evaluate("'%s is %d'.formatted({'blue', 1})")).toBe('blue is 1');
    expect(evaluate("T(java.util.Arrays).asList('a,b'.split(','))")).toEqual(['a', 'b']);
  });

  it('reads templates, with any marks', () => {
    const template = (text, context = ParserContext.TEMPLATE_EXPRESSION) =>
      parser.parseExpression(text, context).getValue();
    expect(template("a #{1 + 1.0} #{null}#{ {'}'}[0] }")).toBe('a 2.0 }');
    expect(template('#{ {1} }')).toEqual([1]);
    expect(template('')).toBe('');
    expect(template('<<1>> #{2}', new TemplateParserContext('<<', '>>'))).toBe('1 #{2}');
    for (const text of ['#{1', '#{ }', '#{(1}', "#{'}"])
      expect(failureOf(() => template(text)).name).toBe('ParseException');
    expect(failureOf(() => template('ab #{ 1 + x }')).span).toEqual({ start: 10, end: 11 });
  });

  it('refuses what is too deep or too long, and evaluates what is merely long', () => {
    for (const opening of ['(', '{', '!', 'f(', 'a[', '1?1:', 'a?:']) {
      expect(() => evaluate(opening.repeat(2000))).toThrow(SpelParseException);
    }
    expect(evaluate(`${'{'.repeat(99)}1${'}'.repeat(99)}${'[0]'.repeat(99)}`)).toBe(1);
    expect(evaluate(`1${'+1'.repeat(4999)}`)).toBe(5000);
    expect(evaluate(`'a'${'[0]'.repeat(3300)}`)).toBe('a');
    expect(() => evaluate(`1${'+1'.repeat(5000)}`)).toThrow(SpelEvaluationException);
    expect(() => evaluate("'ab' * 129")).toThrow('at most 256');
    expect(() => evaluate('new int[1024][1024]')).toThrow(SpelEvaluationException);
  });

  const pieces =
    `1 0 2.5 1L 0x 1e 'a' '' " null true a T(String) T(Math) T( new int String ( ) [ ] { } , . ?. : ? ?: # #this @ & = == < + - ++ * / % ^ ! and
    matches between instanceof ?[ ^[ $[ ![ {1,2} {a:1} .length() .size() .max( .substring( .get( .class #{ \\`.split(
      /\s+/,
    );
  const soup = fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((parts) => parts.join(' '));

  it('throws only its own exceptions, whatever the text', () => {
    fc.assert(
      fc.property(fc.oneof(fc.string({ unit: 'binary' }), fc.string(), soup), fc.boolean(), (text, isTemplate) => {
        const failure = failureOf(() =>
          isTemplate
            ? parser.parseExpression(`#{${text}}`, ParserContext.TEMPLATE_EXPRESSION)
            : parser.parseExpression(text),
        );
        if (failure) expect(failure).toBeInstanceOf(ExpressionException);
      }),
      { seed: 4, numRuns: 3000 },
    );
  });

  it("never lets one of JavaScript's errors out of an evaluation", () => {
    const operand = fc.constantFrom(
      ...`1 0 -1 2.5 1f 9007199254740993L (0.0/0) 'a' '' null true {} {1,2} {a:1} {null} T(String) T(int)`.split(' '),
    );
    const shape = fc.constantFrom(
      ...'+ - * / % ^ == < matches between instanceof and ?: ='.split(' ').map((operator) => `A ${operator} B`),
      ...'A[B] A.?[B] A.![B] A.equals(B) A.get(B) A.contains(B) A.compareTo(B) A.addAll(B) A.putAll(B) A.split(B) A.indexOf(B) A.repeat(B)'.split(
        ' ',
      ),
      'T(Math).max(A, B)',
      'T(String).format(A, B)',
      'T(String).join(A, B)',
      'T(Long).toString(A, B)',
      'new int[A]{B}',
      'A.isAssignableFrom(B)',
    );
    fc.assert(
      fc.property(shape, operand, operand, (text, a, b) => {
        const failure = failureOf(() => evaluate(text.replace(/\bA\b/, `(${a})`).replace(/\bB\b/, `(${b})`)));
        if (failure) expect(failure).toBeInstanceOf(Throwable);
      }),
      { seed: 4, numRuns: 4000 },
    );
  });
});
