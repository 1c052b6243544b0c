import { perRun } from '../lang/per-run.ts';
import { IllegalArgumentException } from '../lang/exceptions.ts';

const interned = new Map<string, Locale>();
const defaults = perRun((): { locale?: Locale } => ({}));

/**
 * A language, and perhaps a country. The default is `en_US` on every machine.
 * @java java.util
 */
export class Locale {
  static readonly ROOT: Locale = new Locale('');
  static readonly ENGLISH: Locale = new Locale('en');
  static readonly FRENCH: Locale = new Locale('fr');
  static readonly GERMAN: Locale = new Locale('de');
  static readonly ITALIAN: Locale = new Locale('it');
  static readonly JAPANESE: Locale = new Locale('ja');
  static readonly KOREAN: Locale = new Locale('ko');
  static readonly CHINESE: Locale = new Locale('zh');
  static readonly SIMPLIFIED_CHINESE: Locale = new Locale('zh', 'CN');
  static readonly TRADITIONAL_CHINESE: Locale = new Locale('zh', 'TW');
  static readonly CHINA: Locale = new Locale('zh', 'CN');
  static readonly PRC: Locale = new Locale('zh', 'CN');
  static readonly TAIWAN: Locale = new Locale('zh', 'TW');
  static readonly FRANCE: Locale = new Locale('fr', 'FR');
  static readonly GERMANY: Locale = new Locale('de', 'DE');
  static readonly ITALY: Locale = new Locale('it', 'IT');
  static readonly JAPAN: Locale = new Locale('ja', 'JP');
  static readonly KOREA: Locale = new Locale('ko', 'KR');
  static readonly UK: Locale = new Locale('en', 'GB');
  static readonly US: Locale = new Locale('en', 'US');
  static readonly CANADA: Locale = new Locale('en', 'CA');
  static readonly CANADA_FRENCH: Locale = new Locale('fr', 'CA');

  private readonly language: string;
  private readonly country: string;
  private readonly variant: string;

  constructor(language: string);
  constructor(language: string, country: string);
  constructor(language: string, country: string, variant: string);
  constructor(language: string, country: string = '', variant: string = '') {
    this.language = language.toLowerCase();
    this.country = country.toUpperCase();
    this.variant = variant;
    // Equal locales are one object, so that they work as keys of a JavaScript Map.
    const known = interned.get(this.toString());
    if (known) return known;
    interned.set(this.toString(), this);
  }

  static of(language: string): Locale;
  static of(language: string, country: string): Locale;
  static of(language: string, country: string, variant: string): Locale;
  static of(language: string, country: string = '', variant: string = ''): Locale {
    return new Locale(language, country, variant);
  }

  static forLanguageTag(tag: string): Locale {
    const shape = /^([a-z]{2,8})(?:-[a-z]{4})?(?:-([a-z]{2}|\d{3}))?(?:-([a-z\d]{5,8}|\d[a-z\d]{3}))?(?:-|$)/i;
    const [, language = '', country, variant] = shape.exec(tag) ?? [];
    return new Locale(language === 'und' ? '' : language, country, variant);
  }

  static getDefault(): Locale {
    return defaults().locale ?? Locale.US;
  }

  static setDefault(locale: Locale): void {
    defaults().locale = locale;
  }

  getLanguage(): string {
    return this.language;
  }

  getCountry(): string {
    return this.country;
  }

  getVariant(): string {
    return this.variant;
  }

  getDisplayLanguage(): string {
    return displayName('language', this.language);
  }

  getDisplayCountry(): string {
    return displayName('region', this.country);
  }

  getDisplayName(): string {
    return this.getDisplayLanguage() + (this.country ? ` (${this.getDisplayCountry()})` : '');
  }

  toLanguageTag(): string {
    return [this.language || 'und', this.country, this.variant].filter(Boolean).join('-');
  }

  /** @internal A tag that `Intl` accepts, and never answers with the machine's own locale. */
  intlTag(): string {
    if (!/^[a-z]{2,3}$/.test(this.language)) return 'en';
    const tag = /^[A-Z]{2}$/.test(this.country) ? `${this.language}-${this.country}` : this.language;
    return Intl.NumberFormat.supportedLocalesOf(tag)[0] ?? 'en';
  }

  equals(other: unknown): boolean {
    return this === other;
  }

  toString(): string {
    if (this.variant) return `${this.language}_${this.country}_${this.variant}`;
    return this.country ? `${this.language}_${this.country}` : this.language;
  }
}

function displayName(type: 'language' | 'region', code: string): string {
  if (!(type === 'language' ? /^[a-z]{2,3}$/ : /^[A-Z]{2}$/).test(code)) return code;
  return new Intl.DisplayNames(Locale.getDefault().intlTag(), { type }).of(code) ?? code;
}

/** Reads `en_GB`, `en GB` or `en-GB`. Empty text is null. */
export function parseLocale(text: string): Locale | null {
  if (text === '') return null;
  if (!/^[\p{L}\p{N}_ #-]+$/u.test(text)) {
    throw new IllegalArgumentException(`"${text}" is not a locale. Write one such as en_GB.`);
  }
  if (/^[^_ ]+-[^_ ]*$/.test(text)) return Locale.forLanguageTag(text);
  const [language, country = '', ...variant] = text.split(text.includes('_') ? '_' : ' ');
  return new Locale(language, country, variant.join('_'));
}
