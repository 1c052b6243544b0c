// Numbers, money and percentages as a locale writes them.
import { SimpleTypeConverter } from '../../../../beans/index.ts';
import { CustomNumberEditor } from '../../../../context/index.ts';
import type { Locale } from '../../../../jdk/index.ts';
import type { DecimalFormat } from '../../../../jdk/java/text/decimal-format.ts';
import { ClassLoader, declare, type Class, type Runtime } from '../../../../lang/index.ts';
import { ask, byName } from '../../members.ts';
import { editorFor, FORMAT, type Formatter } from './formatters.ts';

/** `style` is a word of the name of NumberFormat's factory method. */
export class NumberFormatter implements Formatter {
  #digits = 2;
  #rounding: unknown = null;
  #currency: unknown = null;

  constructor(
    private readonly style: string,
    private pattern: string | null = null,
  ) {}

  setPattern(pattern: string): void {
    this.pattern = pattern;
  }

  setFractionDigits(digits: number): void {
    this.#digits = digits;
  }

  setRoundingMode(mode: unknown): void {
    this.#rounding = mode;
  }

  setCurrency(currency: unknown): void {
    this.#currency = currency;
  }

  getNumberFormat(locale: Locale): DecimalFormat {
    const format = ask<DecimalFormat>('java.text.NumberFormat', `get${this.style}Instance`, locale);
    format.parseBigDecimal = true;
    if (this.pattern) ask(format, 'applyPattern', this.pattern);
    if (this.#rounding) ask(format, 'setRoundingMode', this.#rounding);
    if (this.#currency) ask(format, 'setCurrency', this.#currency);
    if (this.style === 'Currency')
      for (const limit of ['Maximum', 'Minimum']) ask(format, `set${limit}FractionDigits`, this.#digits);
    return format;
  }

  print(value: unknown, locale: Locale): string {
    return ask(this.getNumberFormat(locale), 'format', value);
  }

  /** Unlike the format itself, it refuses text that goes on after the number. */
  parse(text: string, locale: Locale): unknown {
    const format = this.getNumberFormat(locale);
    const rest = /\d[\d\s.,'’]*(?:E-?\d+)?(.*)/s.exec(text)?.[1] ?? '';
    if (![format.affix(1), format.affix(3)].some((suffix) => suffix.trim() === rest))
      throw Reflect.construct(ClassLoader.builtIn.resolve('java.text.ParseException').runtime, [
        `"${text}" is more than a number.`,
      ]);
    const number = ask(format, 'parse', text);
    const rounding =
      this.#rounding ?? ClassLoader.builtIn.resolve('java.math.RoundingMode').enumConstant('UNNECESSARY');
    return this.style === 'Currency' ? ask(number, 'setScale', this.#digits, rounding) : number;
  }
}

const MONEY = [
  'void setFractionDigits(int digits)',
  'void setRoundingMode(java.math.RoundingMode mode)',
  'void setCurrency(Currency currency)',
];

for (const style of ['Number', 'Currency', 'Percent']) {
  declare(
    `class ${FORMAT}.number.${style}StyleFormatter implements ${FORMAT}.Formatter<Number>`,
    byName(
      'new()',
      'java.text.NumberFormat getNumberFormat(Locale locale)',
      ...(style === 'Number' ? ['new(String pattern)'] : []),
      ...(style === 'Currency' ? MONEY : []),
      ...(style === 'Percent' ? [] : ['void setPattern(String pattern)']),
    ),
    {
      runtime: class extends NumberFormatter {
        constructor(pattern?: string) {
          super(style, pattern);
        }
      },
    },
  );
}

declare('class org.springframework.beans.propertyeditors.CustomNumberEditor', {
  ...byName('new(Class<? extends Number> numberClass, boolean allowEmpty)'),
  'new(Class<? extends Number> numberClass, java.text.NumberFormat format, boolean allowEmpty)': function (
    this: Runtime,
    type: Class,
    format: unknown,
    allowEmpty: boolean,
  ) {
    const own = Reflect.construct(CustomNumberEditor, [type, allowEmpty], this) as CustomNumberEditor;
    const formatting = editorFor({
      print: (value) => ask(format, 'format', value),
      parse: (text) => ask(format, 'parse', text.trim()),
    });
    own.setAsText = (text) => {
      if (text.trim() === '') return CustomNumberEditor.prototype.setAsText.call(own, text);
      formatting.setAsText(text);
      own.setValue(new SimpleTypeConverter().convertIfNecessary(formatting.getValue(), type));
    };
    own.getAsText = () => (own.getValue() === null ? '' : ask(format, 'format', own.getValue()));
    return own;
  },
});
