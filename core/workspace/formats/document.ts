// Every stored format is a JSON object that names its format and version. This is the one way in.
import * as z from 'zod/mini';
import { FormatError, newerVersion } from './errors.ts';

type Fields = Record<string, unknown>;

export interface Format<T> {
  name: string;
  version: number;
  /** Under each older version, what turns it into the next. A step passes on the fields that it does not know. */
  migrations?: Record<number, (older: Fields) => Fields>;
  schema: z.ZodMiniType<T>;
}

const Envelope = z.looseObject({ format: z.string(), version: z.int().check(z.minimum(1)) });

/**
 * @param subject begins a sentence, as "This link" does
 * @throws FormatError
 */
export function readDocument<T>(format: Format<T>, data: unknown, subject: string): T {
  const envelope = Envelope.safeParse(data).data;
  if (envelope?.format !== format.name)
    throw new FormatError(
      `${subject} cannot be opened: it needs "format": "${format.name}" and a "version" that is a number.`,
    );
  if (envelope.version > format.version) throw newerVersion(subject);
  let fields: Fields = envelope;
  for (let version = envelope.version; version < format.version; version++)
    fields = { ...format.migrations![version](fields), version: version + 1 };
  return readFields(format.schema, fields, subject);
}

/** @throws FormatError */
export function readFields<T>(schema: z.ZodMiniType<T>, fields: unknown, subject: string): T {
  const result = schema.safeParse(fields);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const fault = issue.code === 'custom' ? issue.message : `\`${issue.path.join('.')}\` is missing or of the wrong kind`;
  throw new FormatError(`${subject} cannot be opened: ${fault}.`);
}

/** @throws FormatError */
export function parseJson(text: string, subject: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new FormatError(`${subject} is cut off or damaged: ${(error as Error).message}.`);
  }
}
