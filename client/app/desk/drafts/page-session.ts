/**
 * One page as this tab edits it: the text, the version on disk that it is based on, and the draft that guards it.
 * A session lasts as long as its tab, so going to another page loses nothing even where drafts can't be stored.
 */
import { batch, computed, effect, signal } from '@preact/signals';
import type { PageFile } from '../../../../shared/protocol/desk.ts';
import { ApiError, request } from '../../api.ts';
import { recall, remember } from '../../storage.ts';
import { t } from '../../strings.ts';
import { apiPath } from '../addresses.ts';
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

/** The editor's lines end in LF. The server puts the file's own line ends back. */
export interface Version {
  readonly text: string;
  readonly etag: string | null;
}

const sessions = new Map<string, Promise<PageSession>>();
const unsavedSessions = new Set<PageSession>();

addEventListener('beforeunload', (event) => {
  if (unsavedSessions.size > 0 || hasUnstoredDrafts.value) event.preventDefault();
});

/** @param page A guide entry's id, or null for the scratch page. */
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
  /** As last read. The scratch page has its example here. */
  readonly disk = signal<Version>({ text: '', etag: null });
  readonly file = signal<PageFile | undefined>(undefined);
  readonly readFault = signal<ApiError | undefined>(undefined);
  readonly saveFault = signal<ApiError | undefined>(undefined);
  readonly saving = signal(false);
  /** When the draft that this session took up was last edited. */
  readonly recoveredFrom = signal<number | undefined>(undefined);
  readonly unsaved = computed(() => this.text.value !== this.disk.value.text);
  readonly inConflict = computed(
    () => this.unsaved.value && this.disk.value.etag !== null && this.base.value !== this.disk.value.etag,
  );
  /** Of other tabs, open or closed, and versions that were set aside. */
  readonly otherDrafts = computed(() =>
    drafts.value.filter(({ id, project, page }) => id !== this.id && project === this.project && page === this.page),
  );
  private readonly base = signal<string | null>(null);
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
    effect(() => this.guard());
    // Where browsers can't tell which tabs are open, another tab may have taken this one's draft for an abandoned one.
    effect(() => {
      if (!drafts.value.some(({ id }) => id === this.id) && this.unsaved.peek())
        void this.writing.then(() => this.mend());
    });
    return this;
  }

  edit(text: string): void {
    batch(() => {
      this.text.value = text;
      if (this.unsaved.value) return;
      this.base.value = this.disk.value.etag;
      this.recoveredFrom.value = undefined;
      this.saveFault.value = undefined;
    });
  }

  /** Reads the file again. Unedited text follows it; edited text is never touched. */
  refresh(): Promise<void> {
    return this.inTurn(() => this.read());
  }

  /** A refusal shows in `inConflict` or `saveFault`. */
  save(): Promise<void> {
    return this.inTurn(async () => {
      if (this.page === null || !this.unsaved.value) return;
      this.saving.value = true;
      try {
        await this.write(this.page, this.text.value);
      } catch (error) {
        const stale = error instanceof ApiError && error.status === 412;
        if (stale) await this.read();
        const settled = stale && (this.inConflict.value || !this.unsaved.value);
        this.saveFault.value = settled ? undefined : (error as ApiError);
      }
      this.saving.value = false;
    });
  }

  /** Saves over the version that the writer was shown, which is set aside. A newer one is a new conflict. */
  async saveOver(shown: Version): Promise<void> {
    await this.setAside(shown, 'disk');
    this.base.value = shown.etag;
    await this.save();
  }

  /** Continues from another version. Unsaved text is set aside. */
  async switchTo(version: Version): Promise<void> {
    const leaving = { text: this.text.value, etag: this.base.value };
    const stored = this.unsaved.value && leaving.text !== version.text && this.setAside(leaving, 'editor');
    batch(() => {
      this.base.value = version.etag;
      this.edit(version.text);
    });
    await stored;
  }

  /** Continues from another draft, which this session's own replaces unless an open tab still has it. */
  async takeUp(draft: Draft): Promise<void> {
    await this.switchTo(draft.setAside ? { text: draft.text, etag: this.disk.value.etag } : draft);
    if (await claimDraft(draft.id)) await this.replace(draft);
  }

  private async recover(): Promise<void> {
    const own = recall('sessionStorage', this.draftKey);
    const candidates = this.otherDrafts.value.filter(({ setAside }) => !setAside);
    for (const draft of candidates.sort((a, b) => Number(b.id === own) - Number(a.id === own))) {
      const alreadySaved = draft.text === this.disk.value.text;
      if ((this.unsaved.value && !alreadySaved) || !(await claimDraft(draft.id))) continue;
      if (!alreadySaved) {
        await this.switchTo(draft);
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

  private guard(): void {
    const unsaved = this.unsaved.value;
    if (unsaved && this.page !== null) unsavedSessions.add(this);
    else unsavedSessions.delete(this);
    this.writing = unsaved ? storeDraft(this.draft()) : removeDraft(this.id);
  }

  private mend(): void {
    if (this.unsaved.value && !drafts.value.some(({ id }) => id === this.id)) this.guard();
  }

  private get draftKey(): string {
    return `draft ${JSON.stringify(this.page)}`;
  }

  private draft({ text, etag }: Version = { text: this.text.value, etag: this.base.value }): Draft {
    return { version: 1, id: this.id, project: this.project, page: this.page, text, etag, editedAt: Date.now() };
  }

  private setAside(version: Version, from: Draft['setAside']): Promise<boolean> {
    return storeDraft({ ...this.draft(version), id: newDraftId(), setAside: from });
  }

  private async read(): Promise<void> {
    if (this.page === null) return;
    try {
      const [response, file] = await Promise.all([
        request(apiPath('pages', this.page, 'source'), { cache: 'no-store' }),
        ask<PageFile>(apiPath('pages', this.page, 'file')),
      ]);
      this.receive({ text: (await response.text()).replace(/\r\n?/g, '\n'), etag: etagOf(response) });
      this.file.value = file;
      this.readFault.value = undefined;
    } catch (error) {
      this.readFault.value = error instanceof ApiError ? error : new ApiError(0, String(error));
    }
  }

  private receive(version: Version): void {
    const before = this.disk.value;
    if (version.etag === before.etag && version.text === before.text) return;
    batch(() => {
      const text = this.unsaved.value ? this.text.value : version.text;
      // Only its line ends or its encoding changed, and a save keeps those.
      if (version.text === before.text && this.base.value === before.etag) this.base.value = version.etag;
      this.disk.value = version;
      this.edit(text);
    });
  }

  private async write(page: string, text: string): Promise<void> {
    const headers = { 'content-type': 'text/plain; charset=utf-8', 'if-match': this.base.value ?? '"unread"' };
    const etag = etagOf(await request(apiPath('pages', page, 'source'), { method: 'PUT', headers, body: text }));
    batch(() => {
      this.disk.value = { text, etag };
      this.base.value = etag;
      this.saveFault.value = undefined;
      this.recoveredFrom.value = undefined;
    });
  }

  private inTurn(step: () => Promise<void>): Promise<void> {
    const done = this.turn.then(step);
    this.turn = done;
    return done;
  }
}

/** A proxy that compresses an answer marks its ETag as weak. */
function etagOf(response: Response): string | null {
  return response.headers.get('etag')?.replace(/^W\//, '') ?? null;
}
