/** One project's stored results, in named tables. Given a folder, it keeps them there between runs, one file a table. */
import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { Cache } from '../../../shared/cache.ts';
import { lazy } from '../../../shared/memoize.ts';
import { packageFile } from '../package-file.ts';
import { CacheFolder } from './cache-folder.ts';
import { digestOf } from './digest.ts';
import { Table } from './table.ts';

/** A server saves once nothing has been added for this long. A command saves as it exits. */
const quietMilliseconds = 5000;
/** One for each side of a comparison. */
const editionsInMemory = 2;

/** The build writes a digest of itself. Sources can change at any time, so what they store is for one process only. */
const buildId = lazy((): string => {
  const path = packageFile('dist/build-id.txt');
  const build = import.meta.url.endsWith('.ts') || !existsSync(path) ? randomUUID() : readFileSync(path, 'utf8');
  // Node brings the tables for sorting and for letter case.
  return JSON.stringify([build, process.versions, process.platform]);
});

const unsaved = new Set<Store>();
const saveAtExit = lazy(() => process.once('exit', saveStores));

/** Writes what every store has gained, without waiting for the process to end. */
export function saveStores(): void {
  for (const store of unsaved) store.save();
}

export class Store {
  readonly cache = new Cache();
  /** Set once any file has changed between the taking of its digest and a later reading. */
  hasSpoiledFiles = false;
  private readonly folder: CacheFolder | undefined;
  /** By name, then by edition, with the edition that was opened last at the end. */
  private readonly tables = new Map<string, Map<string, Table>>();
  /** The file name of each table that has gained something. */
  private readonly changed = new Map<Table, string>();
  private timer: NodeJS.Timeout | undefined;

  /** @param folder Without one, results are kept only in memory. */
  constructor(
    private readonly root: string,
    folder?: string,
  ) {
    this.folder = folder === undefined ? undefined : new CacheFolder(folder);
  }

  get isOnDisk(): boolean {
    return this.folder !== undefined;
  }

  /** Whether an earlier run saved a table of this name. */
  hasSaved(name: string): boolean {
    return this.folder?.has(this.fileName(name, '')) ?? false;
  }

  /** @param edition Tables of one name but of different editions have nothing in common. */
  table(name: string, edition = ''): Table {
    const editions = this.tables.get(name) ?? new Map<string, Table>();
    const known = editions.get(edition);
    if (known) return known;
    const fileName = this.fileName(name, edition);
    const table: Table = new Table(this.folder?.read(fileName), () => this.noteChange(table, fileName));
    this.tables.set(name, new Map([...editions, [edition, table] as const].slice(-editionsInMemory)));
    for (const old of editions.values()) if (editions.size >= editionsInMemory) this.saveTable(old);
    return table;
  }

  save(): void {
    for (const table of this.changed.keys()) this.saveTable(table);
    this.folder?.prune();
    clearTimeout(this.timer);
    this.timer = undefined;
    unsaved.delete(this);
  }

  private saveTable(table: Table): void {
    const fileName = this.changed.get(table);
    this.changed.delete(table);
    if (fileName !== undefined) this.folder?.write(fileName, table.toBytes());
  }

  private noteChange(table: Table, fileName: string): void {
    if (!this.folder) return;
    this.changed.set(table, fileName);
    unsaved.add(this);
    saveAtExit();
    this.timer = this.timer?.refresh() ?? setTimeout(() => this.saveInTurns(), quietMilliseconds).unref();
  }

  /** One table to a turn of the event loop, so that requests are answered in between. */
  private saveInTurns(): void {
    const [table] = this.changed.keys();
    if (table) {
      this.saveTable(table);
      setTimeout(() => this.saveInTurns()).unref();
    } else this.save();
  }

  private fileName(name: string, edition: string): string {
    return `${name}-${digestOf(JSON.stringify([buildId(), this.root, edition]))}`;
  }
}
