// Finds values that look like passwords. It goes by patterns, so that comments and half-typed text are searched too.

/** Offsets in a text. */
interface Finding {
  name: string;
  start: number;
  end: number;
}

const SECRET_NAME =
  /(password|passwd|passphrase|pwd|secret|token|credentials?|\b(pass|pw)|(api|secret|private|access|signing|encryption|account) ?key( id)?)( ?\d+| value| hash)?$/;

/** Its last word counts: `db.password` is one, and `passwordEncoder` is not. */
export function isSecretName(name: string): boolean {
  const words = name.slice(-100).replace(/([a-z])([A-Z])/g, '$1 $2');
  return SECRET_NAME.test(
    words
      .replace(/[\W_]+/g, ' ')
      .trim()
      .toLowerCase(),
  );
}

/** A placeholder or an expression only says where the value is. */
export function isLiteral(value: string): boolean {
  return !/^([$#]\{[^]*\}|true|false|null|~)?$/.test(value.trim());
}

// Each pattern has a `value`, and a `name` unless it is a secret by its form. Runs that may be tried at many places
// are bounded, so that the search stays linear.
const NAME = String.raw`(?<![\w.$-])(?<name>[\w.$-]{1,100})`;
const STRING = String.raw`(?<quote>["'\x60])(?<value>(?:\\.|(?!\k<quote>)[^\\\n]){0,4000})\k<quote>`;
const ATTRIBUTE = String.raw`\s*=\s*(?<quote>["'])(?<value>(?:(?!\k<quote>)[^]){0,4000})\k<quote>`;
const OTHERS = String.raw`(?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*')){0,8}?`;
const KEY = String.raw`\s(?:name|key)\s*=\s*["'](?<name>[^"'<>]{1,100})["']`;
const CONTENT = String.raw`\s*>(?:\s*<(?:\w+:)?value\b[^<>]*>)?(?<value><!\[CDATA\[[^]{0,4000}?\]\]>|[^<]*)`;

const ANYWHERE = [
  String.raw`:\/\/[^\s:/@"'<>]{0,200}:(?<value>[^\s/"'<>]{1,200})@`,
  String.raw`:oracle:\w+:\w+\/(?<value>[^\s@"'<>]{1,200})@`,
  String.raw`(?:[?&;]|\s-D)(?<name>[\w.-]{1,100})=(?<value>[^\s&;"'\x60<>]+)`,
  String.raw`\$\{(?<name>[\w.-]{1,100}):(?<value>[^{}\n]+)\}`,
  String.raw`-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----(?<value>[^-]+)`,
  String.raw`\bBearer (?<value>[\w.~+/=-]{16,})`,
];

const XML = [
  NAME + ATTRIBUTE,
  String.raw`${KEY}${OTHERS}\s+value${ATTRIBUTE}`,
  String.raw`\svalue${ATTRIBUTE}${OTHERS}${KEY}`,
  KEY + OTHERS + CONTENT,
  String.raw`<(?<name>[\w:.-]{1,100})${CONTENT}`,
  // Properties, written as the text of an element.
  String.raw`(?:^|>)[ \t]*${NAME}[ \t]*=[ \t]*(?<value>[^"'\s<][^<\r\n]*)`,
];

const PROPERTIES = [
  String.raw`^[ \t]*(?<name>[^\s=:#!]{1,100})(?:[ \t]*[=:]|[ \t])[ \t]*(?<value>(?:\\\r?\n|.)*)`,
  String.raw`^[ \t]*[#!][# \t]*(?<name>[^\s=:#]{1,100})[ \t]*[=:][ \t]*(?<value>.*)`,
];

const YAML = [
  String.raw`${NAME}["']?[ \t]*:[ \t]*${STRING.replace(String.raw`\\.|`, String.raw`\\.|''|`)}`,
  String.raw`^[ \t#-]*["']?${NAME}["']?[ \t]*(?::[ \t]+|=)(?<value>[^\s"'|>{[#](?:(?![ \t]#).)*)`,
  String.raw`[{,][ \t]*${NAME}:[ \t]+(?<value>[^\s"'{[][^,}\n]{0,200})(?=[,}])`,
  String.raw`^(?<indent> *)${NAME}:[ \t]+[|>][+-]?[ \t]*\r?\n(?<value>(?:\k<indent> .*(?:\r?\n|$))+)`,
];

const CODE = [
  String.raw`${NAME}["']?\]?[?!]?(?:\s*:\s*[\w |]{1,40}?)?\s*(?:[:(]|={1,3}|!==?)\s*${STRING}`,
  String.raw`["'](?<name>[\w.-]{1,100})["']\s*,\s*${STRING}`,
  String.raw`@Value\(${STRING}\)\s*(?:(?:private|protected|public|readonly|final|String)\s+){0,3}${NAME}`,
  String.raw`["']${NAME}=(?<value>[^"'\n]+)`,
];

const KINDS = (
  [
    [/\.xml$/i, XML],
    [/\.ya?ml$/i, YAML],
    [/\.(ts|js|java|json)$/i, CODE],
    [/\.(properties|env|ini|conf|cfg)$/i, PROPERTIES],
    [/^/, [String.raw`^[ \t]*${NAME}[ \t]*=[ \t]*(?<value>.*)`]],
  ] as const
).map(([paths, own]) => ({ paths, patterns: [...own, ...ANYWHERE].map((source) => new RegExp(source, 'dgm')) }));

/** In the order of the text, and none inside another. `path` tells the language. */
export function findSecrets(path: string, text: string): Finding[] {
  const { patterns } = KINDS.find(({ paths }) => paths.test(path))!;
  const findings = patterns.flatMap((pattern) =>
    [...text.matchAll(pattern)].flatMap(({ groups, indices }): Finding[] => {
      const { name, value } = groups!;
      const [start, end] = indices!.groups!.value;
      if (name !== undefined && !isSecretName(name)) return [];
      if (isLiteral(value)) return [{ name: name ?? 'credentials', start, end }];
      const [, lead, fallback = ''] = /^(\s*\$\{[^:{}]*:)([^{}]*)\}/.exec(value) ?? [];
      if (!isLiteral(fallback)) return [];
      return [{ name: name ?? 'credentials', start: start + lead.length, end: start + lead.length + fallback.length }];
    }),
  );
  let covered = 0;
  return findings
    .sort((a, b) => a.start - b.start || b.end - a.end)
    .filter(({ start, end }) => start >= covered && (covered = end));
}
