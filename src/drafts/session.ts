import { originalOf, snapshotOf } from '../formats/current.ts';
import { isSameContent, type Content, type StoredView } from '../formats/snapshot.ts';
import { editsLesson } from '../lessons/current.ts';
import type { WorkspaceState } from '../state/index.ts';
import { listDrafts, newId, renameDraft, saveDraft, type Change, type Draft } from './database.ts';
import { leaveBehind, takeBack } from './rescue.ts';

/** One workspace, from its opening until another takes its place. It has no draft until there is something to keep. */
export class Session {
  id: string;
  /** What needs no saving: it is in the draft, or the address brings it back. */
  kept: Content | undefined;
  readonly #writer = newId();
  #revision: number;
  /** The files of the last write that was begun. */
  #writing: Content['files'] | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    public workspace: WorkspaceState,
    draft?: Draft,
  ) {
    this.id = draft?.id ?? newId();
    this.#revision = draft?.revision ?? 0;
    this.kept = workspace.origin.kind === 'import' ? undefined : workspace;
  }

  get draftId(): string | undefined {
    return this.#revision > 0 ? this.id : undefined;
  }

  get hasUnsavedWork(): boolean {
    return !this.kept || !isSameContent(this.kept, this.workspace);
  }

  /** Gives the draft, if it was written. It rejects when storage refuses. */
  save(view: StoredView | undefined): Promise<Draft | undefined> {
    const { workspace } = this;
    const saving = this.#queue.then(() => this.#write(workspace, view));
    this.#queue = saving.catch(() => undefined);
    return saving;
  }

  /** A save leaves a draft's name alone. A workspace that has no draft now has something to keep. */
  rename(name: string): Promise<unknown> {
    const renaming = this.#queue.then(() => (this.draftId ? renameDraft(this.id, name) : (this.kept = undefined)));
    return (this.#queue = renaming.catch(() => undefined));
  }

  /** For a page that is going away. Says whether its work is safe. */
  saveAtOnce(view: StoredView | undefined): boolean {
    const change = this.#changeOf(this.workspace, view);
    const kept = new Set(this.draftId ? this.kept?.files : []);
    // A write that is under way may or may not end.
    return !change || leaveBehind(change, new Set((this.#writing ?? [...kept]).filter((file) => kept.has(file))));
  }

  async #write(workspace: WorkspaceState, view: StoredView | undefined): Promise<Draft | undefined> {
    if (!this.kept) await this.#adoptTwin(workspace);
    const change = this.#changeOf(workspace, view);
    if (change) this.#writing = workspace.files;
    const draft = change && (await saveDraft(change));
    if (!draft) return undefined;
    [this.id, this.#revision, this.kept] = [draft.id, draft.revision, workspace];
    if (!this.hasUnsavedWork) takeBack(this.#writer);
    return draft;
  }

  /** Files that are opened a second time need no second draft. */
  async #adoptTwin(workspace: WorkspaceState): Promise<void> {
    const twin = (await listDrafts()).find(
      ({ untouched, snapshot }) => untouched && snapshot.name === workspace.name && isSameContent(snapshot, workspace),
    );
    if (twin) [this.id, this.#revision] = [twin.id, twin.revision];
  }

  #changeOf(workspace: WorkspaceState, view: StoredView | undefined): Change | undefined {
    const isViewOnly = this.kept !== undefined && isSameContent(this.kept, workspace);
    if (isViewOnly && (!view || !this.draftId)) return undefined;
    const untouched = workspace.origin.kind === 'import' && isSameContent(originalOf(workspace), workspace);
    const lesson = workspace.origin.kind === 'lesson' ? workspace.origin.id : undefined;
    const snapshot = snapshotOf(workspace, view);
    const about = { untouched, lesson, editsLesson: editsLesson(workspace) };
    return { id: this.id, revision: this.#revision, writer: this.#writer, ...about, isViewOnly, snapshot };
  }
}
