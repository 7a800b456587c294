/**
 * Unsaved text, kept in IndexedDB, which unlike localStorage is on disk at once and so outlives a killed browser.
 * `Draft` is the stored format, keyed by `id`. Every later release must open it: add fields, and never change these.
 */
import { computed, signal } from '@preact/signals';

export interface Draft {
  readonly version: 1;
  /** Only the tab that made it writes under this id. */
  readonly id: string;
  /** The project's absolute path, since one address may serve another project tomorrow. */
  readonly project: string;
  /** A guide entry's id, or null for the scratch page. */
  readonly page: string | null;
  readonly text: string;
  /** Of the version on disk that the text is based on. */
  readonly etag: string | null;
  /** The text that the edits were made to, for merging them with a later version. Drafts before 0.3 have none. */
  readonly baseText?: string | undefined;
  /** In milliseconds since 1970. */
  readonly editedAt: number;
  /** Marks the version that lost when the writer chose between two. It is offered, and never reopened unasked. */
  readonly setAside?: 'editor' | 'disk';
}

const databaseName = 'protodata-drafts';
const storeName = 'drafts';
const announceAfterMilliseconds = 300;

const stored = signal<readonly Draft[]>([]);
/** What the browser would not store. It lasts only as long as this tab. */
const unstored = signal<readonly Draft[]>([]);
const otherTabs = new BroadcastChannel(databaseName);
let database: Promise<IDBDatabase> | undefined;
let announcement: number | undefined;

/** Of every project and tab, newest first. */
export const drafts = computed(() => {
  const byId = new Map([...stored.value, ...unstored.value].map((draft) => [draft.id, draft]));
  return [...byId.values()].sort((a, b) => b.editedAt - a.editedAt);
});

/** Ids of the drafts that an open tab is editing. Browsers can tell only on localhost and over HTTPS. */
export const openDrafts = signal<ReadonlySet<string>>(new Set());

export const storageFault = signal<'full' | 'blocked' | undefined>(undefined);

export const hasUnstoredDrafts = computed(() => unstored.value.length > 0);

otherTabs.onmessage = loadDrafts;
addEventListener('focus', loadDrafts);

export async function loadDrafts(): Promise<void> {
  try {
    const { held = [] } = (await navigator.locks?.query()) ?? {};
    openDrafts.value = new Set(held.map(({ name = '' }) => name));
    stored.value = (await transact('readonly', (store) => store.getAll())).filter(isDraft);
  } catch {
    storageFault.value ??= 'blocked';
  }
}

/** Resolves to whether the browser stored it. If not, `storageFault` says why. */
export async function storeDraft(draft: Draft): Promise<boolean> {
  try {
    await transact('readwrite', (store) => store.put(draft));
  } catch (error) {
    unstored.value = [...without(unstored.value, draft.id), draft];
    storageFault.value = (error as DOMException | null)?.name === 'QuotaExceededError' ? 'full' : 'blocked';
    return false;
  }
  stored.value = [...without(stored.value, draft.id), draft];
  unstored.value = without(unstored.value, draft.id);
  if (!hasUnstoredDrafts.value) storageFault.value = undefined;
  announce();
  return true;
}

export async function removeDraft(id: string): Promise<void> {
  try {
    await transact('readwrite', (store) => store.delete(id));
    stored.value = without(stored.value, id);
    announce();
  } catch {
    storageFault.value ??= 'blocked';
  }
  unstored.value = without(unstored.value, id);
}

/** `crypto.randomUUID` is missing on plain HTTP. */
export function newDraftId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join('');
}

/** Marks a draft as this tab's until the tab closes or crashes. False if another tab has it. */
export function claimDraft(id: string): Promise<boolean> {
  return new Promise((resolve) => {
    const hold = (lock: Lock | null): Promise<never> | undefined => {
      resolve(lock !== null);
      return lock ? new Promise(() => undefined) : undefined;
    };
    if (navigator.locks) navigator.locks.request(id, { ifAvailable: true }, hold).catch(() => resolve(true));
    else resolve(true);
  });
}

/** Records of other versions are left as they are, for the release that wrote them. */
function isDraft(record: Partial<Draft>): record is Draft {
  return record.version === 1 && typeof record.text === 'string' && typeof record.editedAt === 'number';
}

function without(list: readonly Draft[], id: string): Draft[] {
  return list.filter((draft) => draft.id !== id);
}

function announce(): void {
  if (announcement !== undefined) return;
  announcement = window.setTimeout(() => {
    announcement = undefined;
    otherTabs.postMessage('changed');
  }, announceAfterMilliseconds);
}

async function transact<Result>(
  mode: IDBTransactionMode,
  act: (store: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result> {
  database ??= openDatabase();
  try {
    const transaction = (await database).transaction(storeName, mode);
    const request = act(transaction.objectStore(storeName));
    // Without this it would wait for the page to answer, which a page that is closing never does.
    transaction.commit();
    return await new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    });
  } catch (error) {
    database = undefined;
    throw error;
  }
}

function openDatabase(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    // No version is named, so that a database that a later release has upgraded still opens.
    const request = indexedDB.open(databaseName);
    request.onupgradeneeded = () => request.result.createObjectStore(storeName, { keyPath: 'id' });
    request.onerror = () => reject(request.error);
    request.onsuccess = () => {
      request.result.onversionchange = () => {
        request.result.close();
        database = undefined;
      };
      resolve(request.result);
    };
  });
}
