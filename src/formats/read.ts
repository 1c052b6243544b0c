// Checks a snapshot or a view that comes from outside. Fields that are unknown here are kept.
import * as z from 'zod/mini';
import { MAX_FILES } from '../../core/workspace/files/limits.ts';
import { insideRoot } from '../../core/workspace/files/layout.ts';
import { fromVersion1 } from '../../core/workspace/formats/additions.ts';
import { parseJson, readDocument, readFields, type Format } from '../../core/workspace/formats/document.ts';
import { SettingsSchema } from '../../core/workspace/formats/manifest.ts';
import type { WorkspaceFile } from '../../core/workspace/types.ts';
import { MAX_COMMANDS, MAX_STOPS, SNAPSHOT, VIEW, type Additions, type Snapshot, type StoredView } from './snapshot.ts';
import { filled } from './thinning.ts';

const text = z.string();
const count = z.int().check(z.minimum(0));
const key = z.templateLiteral([z.int(), ':', text]);

/** A part of the view that makes no sense is no reason to refuse the files. */
function lenient<T>(schema: z.ZodMiniType<T>): z.ZodMiniType<T | undefined> {
  return z.catch(z.optional(schema), undefined);
}

const context = z.optional(count);
const language = z.optional(z.literal('java'));
const Command = z.union([
  z.looseObject({ context, kind: z.literal('evaluate'), code: text, language }),
  z.looseObject({
    context,
    kind: z.literal('call'),
    bean: text,
    method: text,
    args: z.array(text),
    language,
    types: z.optional(z.array(text)),
  }),
  z.looseObject({ context, kind: z.literal('get-bean'), bean: text }),
  z.looseObject({ context, kind: z.literal('destroy'), bean: text, instance: count }),
  z.looseObject({ context, kind: z.literal('publish'), code: text, language }),
  z.looseObject({ context, kind: z.enum(['begin', 'end']), scope: z.enum(['request', 'session']) }),
  z.looseObject({ context, kind: z.literal('advance'), millis: z.optional(count) }),
  z.looseObject({ context, kind: z.literal('close') }),
]);

const Landmark = z.looseObject({
  type: text,
  end: z.optional(z.boolean()),
  bean: z.optional(text),
  detail: z.optional(text),
  command: z.optional(count),
  nth: count,
});

const Selection = z.union([
  z.looseObject({ kind: z.literal('bean'), key, instance: z.optional(Landmark) }),
  z.looseObject({ kind: z.literal('event'), at: Landmark }),
  z.looseObject({ kind: z.literal('line'), file: text, line: count }),
  z.looseObject({
    kind: z.literal('edge'),
    from: key,
    to: key,
    via: z.enum([
      'constructor',
      'property',
      'autowired',
      'depends-on',
      'factory',
      'parent',
      'lookup',
      'expression',
      'reported',
      'advises',
    ]),
    label: z.optional(text),
    source: z.optional(z.object({ file: text, line: count, column: count, endLine: count, endColumn: count })),
  }),
]);

const Question = z.union([
  z.looseObject({ ask: z.enum(['needs', 'breaks']), bean: key }),
  z.looseObject({ ask: z.literal('route'), from: key, to: key }),
  z.looseObject({ ask: z.enum(['class', 'key', 'annotation']), name: text }),
  z.looseObject({
    ask: z.literal('methods'),
    service: z.optional(z.enum(['transactional', 'asynchronous', 'cached', 'retried'])),
  }),
  z.looseObject({ ask: z.enum(['modules', 'packages']), around: z.optional(text), cycle: z.optional(text) }),
  z.looseObject({ ask: z.enum(['cycles', 'report']) }),
  z.looseObject({ ask: z.literal('matches'), query: text }),
]);

const Commands = z
  .array(Command)
  .check(z.refine(({ length }) => length <= MAX_COMMANDS, `it holds more than ${MAX_COMMANDS} calls`));

const View = z.partial(
  z.looseObject({
    commands: Commands,
    step: lenient(z.union([z.literal('start'), Landmark])),
    selection: lenient(Selection),
    openFile: lenient(text),
    tab: lenient(z.enum(['lifecycle', 'calls', 'console', 'properties', 'conditions', 'problems', 'compare'])),
    infrastructure: lenient(z.boolean()),
    question: lenient(Question),
  }),
);

const Files = z.array(z.looseObject({ path: text, text })).check(
  z.superRefine((files, check) => {
    const message = faultOf(files);
    if (message) check.addIssue({ code: 'custom', message, input: files });
  }),
);

function faultOf(files: WorkspaceFile[]): string | undefined {
  if (files.length > MAX_FILES) return `it holds more than ${MAX_FILES.toLocaleString('en')} files`;
  const seen = new Set<string>();
  for (const { path } of files) {
    const quoted = JSON.stringify(path.slice(0, 100));
    if (insideRoot(path) === null) return `the path ${quoted} leads out of the workspace`;
    if (insideRoot(path) !== path || path.includes('\0')) return `${quoted} is not a plain path`;
    if (seen.has(path)) return `two files have the path ${quoted}`;
    seen.add(path);
  }
  return undefined;
}

const Tour = z
  .array(z.looseObject({ text, view: View }))
  .check(z.refine(({ length }) => length <= MAX_STOPS, `its tour has more than ${MAX_STOPS} notes`));

const Guide = z.optional(z.partial(z.looseObject({ title: text, note: text, tour: Tour })));
const Pinned = z.looseObject({ files: Files, settings: z.optional(SettingsSchema), commands: z.optional(Commands) });
const ThinPinned = z.looseObject({ files: z.array(z.looseObject({ path: text, text: z.optional(text) })) });

const Whole = z.looseObject({
  format: z.literal(SNAPSHOT.format),
  version: count,
  name: text,
  files: Files,
  settings: z.optional(SettingsSchema),
  view: z.optional(View),
  guide: Guide,
  pinned: z.optional(Pinned),
});

/** The texts that a link leaves out of its pinned run are put back before the whole is checked. */
const Filled = z.pipe(
  z.looseObject({ files: Files, pinned: z.optional(ThinPinned) }),
  z.transform(({ pinned, ...rest }): unknown =>
    pinned ? { ...rest, pinned: { ...pinned, files: filled(pinned.files, rest.files) } } : rest,
  ),
);

const SNAPSHOT_FORMAT: Format<Snapshot> = {
  name: SNAPSHOT.format,
  version: SNAPSHOT.version,
  migrations: { 1: fromVersion1 },
  schema: z.pipe(Filled, Whole as z.ZodMiniType<Snapshot>),
};

const VIEW_FORMAT: Format<StoredView> = { name: VIEW.format, version: VIEW.version, schema: View };

/** @throws FormatError */
export function readSnapshot(data: unknown, subject: string): Snapshot {
  return readDocument(SNAPSHOT_FORMAT, data, subject);
}

/** @throws FormatError */
export function readView(data: unknown, subject: string): StoredView {
  return readDocument(VIEW_FORMAT, data, subject);
}

/** @throws FormatError */
export function readAdditions(data: unknown, subject: string): Additions {
  return readFields(z.object({ guide: Guide, pinned: z.optional(Pinned) }), data, subject);
}

/** @throws FormatError */
export function readLinkFile({ path, text }: WorkspaceFile): Snapshot {
  return readSnapshot(parseJson(text, path), path);
}
