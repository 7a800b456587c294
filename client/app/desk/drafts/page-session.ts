/**
 * One page as this tab edits it: the text, the version on disk that it is based on, and the draft that guards it.
 * A session lasts as long as its tab, so going to another page loses nothing even where drafts can't be stored.
 *
 * Changes on disk are merged into the text as they arrive. If the writer has changed the same lines, those stay as the
 * writer has them, and the page is in conflict until the writer chooses. Whatever is not chosen is set aside.
 */
import { batch, computed, effect, signal } from '@preact/signals';
import type { PageFile } from '../../../../shared/protocol/desk.ts';
import { ApiError, request } from '../../api.ts';
import { recall, remember } from '../../storage.ts';
import { t } from '../../strings.ts';
import { editedPath } from '../addresses.ts';
import { ask } from '../ask.ts';
import {
  claimDraft,
  type Draft,
  drafts,
  hasUnstoredDrafts,
  loadDrafts,
  newDraftId,
  removeDraft,
  storeDraft,
} from './draft-store.ts';
import { mergeLines } from './merge-lines.ts';

/** The editor's lines end in LF. The server puts the file's own line ends back. */
export interface Version {
  readonly text: string;
  readonly etag: string | null;
}

/** What the writer's edits were made to. Its text is unknown for a draft that an earlier release stored. */
interface Base {
  readonly text: string | undefined;
  readonly etag: string | null;
}

const maxSaveAttempts = 3;
const sessions = new Map<string, Promise<PageSession>>();
const unsavedSessions = new Set<PageSession>();

addEventListener('beforeunload', (event) => {
  if (unsavedSessions.size > 0 || hasUnstoredDrafts.value) event.preventDefault();
});

/** @param page A guide entry's id, a `templateId`, or null for the scratch page. */
export function openSession(project: string, page: string | null): Promise<PageSession> {
  const key = JSON.stringify([project, page]);
  const session = sessions.get(key) ?? new PageSession(project, page).open();
  sessions.set(key, session);
  return session;
}

export class PageSession {
  /** The editor's selection and undo history, kept while another page is open. */
  leftEditorState: unknown;
  readonly text = signal('');
  /** Whether the latest change of `text` came from the disk, and not from the writer. */
  isChangeFromDisk = false;
  /** As last read. The scratch page has its example here. */
  readonly disk = signal<Version>({ text: '', etag: null });
  readonly file = signal<PageFile | undefined>(undefined);
  readonly readFault = signal<ApiError | undefined>(undefined);
  readonly saveFault = signal<ApiError | undefined>(undefined);
  readonly saving = signal(false);
  /** When the draft that this session took up was last edited. */
  readonly recoveredFrom = signal<number | undefined>(undefined);
  /** Whether changes from the disk were merged into the unsaved text. */
  readonly hasMerged = signal(false);
  readonly unsaved = computed(() => this.text.value !== this.disk.value.text);
  /** The page has no file, which a save will make if its guide entry is still there. */
  readonly lacksFile = computed(() => this.readFault.value?.status === 404);
  readonly inConflict = computed(
    () => this.unsaved.value && this.disk.value.etag !== null && this.base.value.etag !== this.disk.value.etag,
  );
  /** Of other tabs, open or closed, and versions that were set aside. */
  readonly otherDrafts = computed(() =>
    drafts.value.filter(({ id, project, page }) => id !== this.id && project === this.project && page === this.page),
  );
  private readonly base = signal<Base>({ text: undefined, etag: null });
  private readonly id = newDraftId();
  /** Reads and saves take turns, so that an old answer never overtakes a new one. */
  private turn: Promise<unknown> = Promise.resolve();
  private writing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly project: string,
    readonly page: string | null,
  ) {}

  async open(): Promise<this> {
    if (this.page === null) this.receive({ text: `${t('desk-scratch-text')}\n`, etag: null });
    await Promise.all([claimDraft(this.id), loadDrafts(), this.refresh()]);
    await this.recover();
    effect(() => this.keepDraft());
    // Where browsers can't tell which tabs are open, another tab may have taken this one's draft for an abandoned one.
    effect(() => {
      if (!drafts.value.some(({ id }) => id === this.id) && this.unsaved.peek())
        void this.writing.then(() => this.restoreDraft());
    });
    return this;
  }

  edit(text: string, isFromDisk = false): void {
    batch(() => {
      this.isChangeFromDisk = isFromDisk;
      this.text.value = text;
      if (this.unsaved.value) return;
      this.markSaved(this.disk.value);
    });
  }

  /** Reads the file again, and merges what has changed. */
  refresh(): Promise<void> {
    return this.inTurn(() => this.read());
  }

  /** A refusal shows in `inConflict` or `saveFault`. */
  save(): Promise<void> {
    return this.inTurn(async () => {
      if (this.page === null) return;
      // The writer may have settled a conflict by hand.
      this.mergeDisk();
      this.saving.value = true;
      this.saveFault.value = await this.writeMerged(this.page);
      this.saving.value = false;
      // If the file was put back at once, the server's watcher sees no change and announces none.
      if (!this.saveFault.value) await this.read();
    });
  }

  /** The text with the disk's lines in each conflict. Undefined if there is no telling who changed what. */
  theirSide(): string | undefined {
    const base = this.base.peek().text;
    return base === undefined ? undefined : mergeLines(base, this.text.peek(), this.disk.peek().text).theirs;
  }

  /** Saves over the version that the writer was shown, which is set aside. A newer one is merged in its turn. */
  async saveOver(shown: Version): Promise<void> {
    this.mergeDisk();
    if (this.inConflict.value) {
      this.base.value = shown;
      await this.storeAside(shown.text, shown, 'disk');
    }
    await this.save();
  }

  /** Keeps a copy of the unsaved text, which stays until the writer discards it. */
  async setAside(): Promise<void> {
    const text = this.text.value;
    const isKept = this.otherDrafts.value.some((draft) => draft.setAside && draft.text === text);
    if (this.unsaved.value && !isKept) await this.storeAside(text, this.base.value, 'editor');
  }

  /** Replaces the text with one that was made from `base`. Unsaved text is set aside. */
  async continueFrom(text: string, base: Base): Promise<void> {
    const stored = text !== this.text.value && this.setAside();
    this.base.value = base;
    this.edit(text);
    this.mergeDisk();
    await stored;
  }

  /** Continues from another draft, which this session's own replaces unless an open tab still has it. */
  async takeUp(draft: Draft): Promise<void> {
    await this.continueFrom(draft.text, draft.setAside ? this.disk.value : baseOf(draft));
    if (await claimDraft(draft.id)) await this.replace(draft);
  }

  private async recover(): Promise<void> {
    const own = recall('sessionStorage', this.draftKey);
    const candidates = this.otherDrafts.value.filter(({ setAside }) => !setAside);
    for (const draft of candidates.sort((a, b) => Number(b.id === own) - Number(a.id === own))) {
      const alreadySaved = draft.text === this.disk.value.text;
      if ((this.unsaved.value && !alreadySaved) || !(await claimDraft(draft.id))) continue;
      if (!alreadySaved) {
        await this.continueFrom(draft.text, baseOf(draft));
        this.recoveredFrom.value = draft.editedAt;
      }
      await this.replace(draft);
    }
    remember('sessionStorage', this.draftKey, this.id);
  }

  /** The old record goes only once the new one is safe, and not if its tab wrote more before it closed. */
  private async replace({ id, text }: Draft): Promise<void> {
    if (this.unsaved.value && !(await storeDraft(this.draft()))) return;
    await loadDrafts();
    if (drafts.value.some((draft) => draft.id === id && draft.text === text)) await removeDraft(id);
  }

  private keepDraft(): void {
    const unsaved = this.unsaved.value;
    if (unsaved && this.page !== null) unsavedSessions.add(this);
    else unsavedSessions.delete(this);
    this.writing = unsaved ? storeDraft(this.draft()) : removeDraft(this.id);
  }

  private restoreDraft(): void {
    if (this.unsaved.value && !drafts.value.some(({ id }) => id === this.id)) this.keepDraft();
  }

  private get draftKey(): string {
    return `draft ${JSON.stringify(this.page)}`;
  }

  private draft(text = this.text.value, { etag, text: baseText } = this.base.value): Draft {
    const { id, project, page } = this;
    return { version: 1, id, project, page, text, etag, baseText, editedAt: Date.now() };
  }

  private storeAside(text: string, base: Base, from: Draft['setAside']): Promise<boolean> {
    return storeDraft({ ...this.draft(text, base), id: newDraftId(), setAside: from });
  }

  private async read(): Promise<void> {
    if (this.page === null) return;
    try {
      const [response, file] = await Promise.all([
        request(editedPath(this.page, 'source'), { cache: 'no-store' }),
        ask<PageFile>(editedPath(this.page, 'file')),
      ]);
      this.receive({ text: (await response.text()).replace(/\r\n?/g, '\n'), etag: etagOf(response) });
      this.file.value = file;
      this.readFault.value = undefined;
      if (this.saveFault.value && isUnreachable(this.saveFault.value)) this.saveFault.value = undefined;
    } catch (error) {
      this.readFault.value = error instanceof ApiError ? error : new ApiError(0, String(error));
    }
  }

  private receive(version: Version): void {
    const before = this.disk.value;
    if (version.etag === before.etag && version.text === before.text) return;
    batch(() => {
      const text = this.unsaved.value ? this.text.value : version.text;
      if (this.base.value.etag === before.etag) this.base.value = before;
      this.disk.value = version;
      this.edit(text, true);
      this.mergeDisk();
    });
  }

  private mergeDisk(): void {
    const { text: base, etag } = this.base.value;
    if (!this.inConflict.value || base === undefined) return;
    const merged = mergeLines(base, this.text.value, this.disk.value.text);
    batch(() => {
      this.hasMerged.value ||= merged.mine !== this.text.value;
      this.base.value = merged.mine === merged.theirs ? this.disk.value : { text: merged.base, etag };
      this.edit(merged.mine, true);
    });
  }

  /** If the file has changed unnoticed, that is merged and the save is tried again. Gives the fault, if there is one. */
  private async writeMerged(page: string): Promise<ApiError | undefined> {
    for (let attempt = 1; this.unsaved.value || this.lacksFile.value; attempt++) {
      try {
        await this.write(page, this.text.value);
        break;
      } catch (error) {
        if (!(error instanceof ApiError) || ![404, 409, 412].includes(error.status)) return error as ApiError;
        await this.read();
        if (this.inConflict.value && !this.lacksFile.value) break;
        if (attempt === maxSaveAttempts) return error;
      }
    }
    return undefined;
  }

  private async write(page: string, text: string): Promise<void> {
    const headers = new Headers({ 'content-type': 'text/plain; charset=utf-8' });
    if (this.lacksFile.value) headers.set('if-none-match', '*');
    else headers.set('if-match', this.base.value.etag ?? '"unread"');
    const etag = etagOf(await request(editedPath(page, 'source'), { method: 'PUT', headers, body: text }));
    batch(() => {
      this.disk.value = { text, etag };
      this.readFault.value = undefined;
      this.markSaved(this.disk.value);
    });
  }

  private markSaved(version: Version): void {
    this.base.value = version;
    this.saveFault.value = undefined;
    this.recoveredFrom.value = undefined;
    this.hasMerged.value = false;
  }

  private inTurn(step: () => Promise<void>): Promise<void> {
    const done = this.turn.then(step);
    this.turn = done;
    return done;
  }
}

function baseOf({ baseText, etag }: Draft): Base {
  return { text: baseText, etag };
}

/** These statuses come from a proxy when the server is down. */
function isUnreachable({ status }: ApiError): boolean {
  return [0, 502, 503, 504].includes(status);
}

/** A proxy that compresses an answer marks its ETag as weak. */
function etagOf(response: Response): string | null {
  return response.headers.get('etag')?.replace(/^W\//, '') ?? null;
}
