// The codes under which the message of an error is looked for, from the most specific to the least.
import { declare, type Class } from '../../../../lang/index.ts';
import { byName, SPRING } from '../../members.ts';

/** `rows[1].cells[a]`, and then the same with one key after another dropped from its end. */
export function withFewerKeys(path: string): string[] {
  const shorter = path.replace(/\[[^\]]*\](?=[^[]*$)/, '');
  return shorter === path ? [path] : [path, ...withFewerKeys(shorter)];
}

export class MessageCodes {
  #prefix = '';
  isCodeLast = false;

  setPrefix(prefix: string | null): void {
    this.#prefix = prefix ?? '';
  }

  resolveMessageCodes(code: string, objectName: string, field: string = '', type: Class | null = null): string[] {
    const paths = withFewerKeys(field);
    const names = [...paths, ...withFewerKeys(field.slice(field.lastIndexOf('.') + 1))];
    const suffixes = [
      ...paths.map((path) => [objectName, path]),
      ...names.map((name) => [name]),
      [type?.getName()],
      [],
    ];
    return [
      ...new Set(
        suffixes.map(
          (parts) => this.#prefix + (this.isCodeLast ? [...parts, code] : [code, ...parts]).filter(Boolean).join('.'),
        ),
      ),
    ];
  }
}

declare(
  `interface ${SPRING}.validation.MessageCodesResolver`,
  byName(
    'String[] resolveMessageCodes(String errorCode, String objectName)',
    'String[] resolveMessageCodes(String errorCode, String objectName, String field, Class<?> fieldType)',
  ),
);
const FORMAT = `${SPRING}.validation.DefaultMessageCodesResolver$Format`;

declare(`enum ${FORMAT}`, {}, { constants: 'PREFIX_ERROR_CODE POSTFIX_ERROR_CODE' });
declare(
  `class ${SPRING}.validation.DefaultMessageCodesResolver implements MessageCodesResolver`,
  {
    ...byName('new()', 'void setPrefix(String prefix)'),
    [`void setMessageCodeFormatter(${FORMAT} format)`]: (self: MessageCodes, format: unknown) =>
      (self.isCodeLast = String(format) === 'POSTFIX_ERROR_CODE'),
  },
  { runtime: MessageCodes },
);
