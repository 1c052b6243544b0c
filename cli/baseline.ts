// The problems that a project already has, so that a build fails only on new ones.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import * as z from 'zod/mini';
import type { InspectedProblem } from '../core/explain/inspection.ts';
import { UsageError } from './arguments.ts';
import { reasonOf } from './disk.ts';

export const FINGERPRINT = 'beanscope/v1';

type Identity = Pick<InspectedProblem, 'severity' | 'code' | 'file' | 'message'>;

/** It stays the same when lines move, or when the bean is reached by another path. */
export function fingerprintOf({ severity, code, file, message }: Identity): string {
  const lasting = message.replace(/ \((path|bean): [^]*/, '').replace(/(\.\w+):\d+/g, '$1');
  return createHash('sha256')
    .update(JSON.stringify([severity, code, file, lasting]).normalize())
    .digest('hex')
    .slice(0, 32);
}

const Json = z.object({
  problems: z.array(
    z.object({
      severity: z.enum(['error', 'warning', 'info']),
      code: z.string(),
      file: z.nullable(z.string()),
      message: z.string(),
    }),
  ),
});
const Sarif = z.object({
  runs: z.array(
    z.object({ results: z.array(z.object({ partialFingerprints: z.object({ [FINGERPRINT]: z.string() }) })) }),
  ),
});

/** The fingerprints in what `inspect` printed earlier, as JSON or as SARIF. */
export function readBaseline(path: string): string[] {
  const data = parsed(decoded(read(path), path));
  const json = Json.safeParse(data);
  if (json.success) return json.data.problems.map(fingerprintOf);
  const sarif = Sarif.safeParse(data);
  if (sarif.success)
    return sarif.data.runs.flatMap(({ results }) => results.map((each) => each.partialFingerprints[FINGERPRINT]));
  throw new UsageError(`${path} is not a baseline. Make one with: beanscope inspect FOLDER --json > ${path}`);
}

/** Each known problem excuses one, so a second of the same kind is new. */
export function withoutKnown(problems: InspectedProblem[], known: string[]): InspectedProblem[] {
  const left = new Map<string, number>();
  for (const each of known) left.set(each, (left.get(each) ?? 0) + 1);
  return problems.filter((problem) => {
    const key = fingerprintOf(problem);
    const count = left.get(key) ?? 0;
    left.set(key, count - 1);
    return count <= 0;
  });
}

function decoded(bytes: Uint8Array, path: string): string {
  // Windows PowerShell redirects output as UTF-16.
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new UsageError(`The baseline ${path} is not in UTF-8. Save it as UTF-8, or record it again.`);
  }
}

function read(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new UsageError(`The baseline ${path} cannot be opened: ${reasonOf(error)}.`);
  }
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
