/**
 * The audit that a server keeps for the audit view. A whole game takes some tens of seconds to match, and every decision
 * makes a new snapshot, so this holds on to what it has matched:
 *
 * - After a decision, the file's other numbers keep their sources, and nothing is matched again.
 * - After any other edit of a file, that file is matched again.
 * - After a change to the game's data, every value is brought up to date at once, and then every file is matched again.
 *
 * Nothing runs in the background. Each call of `advance` works for a moment and answers with what has changed, and the
 * view calls it until the audit is whole.
 */
import { randomUUID } from 'node:crypto';
import { cached } from '../../../shared/cache.ts';
import type { Progress, ProgressQuery, ReviewedFile } from '../../../shared/protocol/desk-review.ts';
import type { Pacer } from '../../base/pacer.ts';
import { Resumable, type Steps } from '../../base/resumable.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { pageFiles } from '../../guide/pages/pages.ts';
import { auditPage, type PageAudit } from '../audit/audit.ts';
import { entriesByPath } from '../audit/beside/attach.ts';
import { factsFileOf } from '../audit/beside/read-facts.ts';
import { carryVerdicts } from '../settle/carry-verdicts.ts';
import { listDescriptionFiles, type Shown, showFile } from './shown-file.ts';

/** What is known of one file. */
interface Entry {
  /** The matcher's own result. */
  readonly matched: PageAudit;
  readonly matchedWith: GameData;
  /** The text that `matched` applies to, which decisions move forward. */
  text: string;
  /** What `shown` was made from. */
  shownFrom?: readonly unknown[];
  /** Set if `matched` can't be carried over to the file as it is. */
  isOutgrown?: boolean;
  shown: Shown;
}

/** Lasts while the prototypes, the C#, the messages, the settings and the templates stay the same. */
interface GameData {
  /** The snapshot that matching uses. Keeping to one keeps the matcher's indexes. */
  basis: Snapshot;
  readonly descriptions: Resumable<readonly SourceFile[]>;
  isListed?: boolean;
}

const workMilliseconds = 400;

export class RunningAudit {
  private readonly id = randomUUID();
  private readonly entries = new Map<string, Entry>();
  private serial = 0;
  private known: GameData | undefined;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(private readonly current: () => Snapshot) {}

  /** Requests from several tabs run one after another, so that no file is matched twice. */
  advance(query: ProgressQuery, pacer: Pacer): Promise<Progress> {
    const answer = this.turn.then(() => this.work(query, pacer));
    this.turn = answer.catch(() => undefined);
    return answer;
  }

  /** The file's numbers as they are now. Undefined if it has not been matched since it was last edited. */
  shown(path: string): Shown | undefined {
    const entry = this.entries.get(path);
    if (entry) this.refresh(entry);
    return entry && !entry.isOutgrown ? entry.shown : undefined;
  }

  /** The files that have been matched so far. */
  paths(): string[] {
    return [...this.entries.keys()];
  }

  /** Where the matcher has already worked on a number, so that asking for more of its sources is quick. */
  matchedAt(path: string, index: number): { snapshot: Snapshot; file: SourceFile; offset: number } | undefined {
    const matched = this.entries.get(path)?.matched;
    const number = matched?.numbers[index];
    return number && { snapshot: this.basis, file: matched.file, offset: number.start };
  }

  /** It has the same values as the current snapshot, and perhaps older pages. */
  get basis(): Snapshot {
    return this.data().basis;
  }

  /** Call it when decisions alone have turned `before`'s files into the current ones. */
  async followDecisions(before: Snapshot, paths: readonly string[], pacer: Pacer): Promise<ReviewedFile[]> {
    const files: ReviewedFile[] = [];
    for (const path of new Set(paths)) {
      const entry = this.entries.get(path);
      const file = this.current().files.get(path);
      if (!entry || !file) continue;
      if (entry.text === before.files.get(path)?.text) entry.text = file.text;
      while (this.isDue(path)?.isUrgent) await this.match(path, pacer);
      files.push((this.entries.get(path) ?? entry).shown.file);
    }
    return files;
  }

  private async work({ cursor, first }: ProgressQuery, pacer: Pacer): Promise<Progress> {
    const [id, serial] = cursor?.split(':') ?? [];
    const since = id === this.id ? Number(serial) : undefined;
    await pacer.run(this.refreshAll());
    // The first answer does no matching, so that the view can show at once how much there is to do.
    const deadline = performance.now() + (since === undefined ? 0 : workMilliseconds);
    for (let next = this.next(first); next && performance.now() < deadline; next = this.next(first)) await next(pacer);

    const files = [...this.entries.values()].map(({ shown }) => shown.file);
    const [fault] = factsFileOf(this.current()).diagnostics;
    return {
      cursor: `${this.id}:${this.serial}`,
      isFromStart: since === undefined,
      files: files.filter((file) => (since === undefined ? file.numbers.length > 0 : file.serial > since)),
      work: this.workLeft(),
      fault: fault && `${fault.file}:${fault.line}: ${fault.message}`,
    };
  }

  /** Edited files come first, since what is shown of them is wrong. Then come the pages, and then the descriptions. */
  private next(first: string | undefined): ((pacer: Pacer) => Promise<void>) | undefined {
    const data = this.data();
    const { pages, descriptions } = this.textPaths();
    const listed = [...pages, ...(descriptions ?? [])];
    const path =
      this.paths().find((each) => this.entries.get(each)?.isOutgrown) ??
      [...listed.filter((each) => each === first), ...listed, ...(descriptions ? this.paths() : [])].find((each) =>
        this.isDue(each),
      );
    if (path !== undefined) return (pacer) => this.match(path, pacer);
    if (data.isListed) return undefined;
    return async (pacer) => {
      await pacer.run(data.descriptions.steps());
      data.isListed = true;
    };
  }

  private workLeft(): Progress['work'] {
    const { pages, descriptions } = this.textPaths();
    const progressOf = (paths: readonly string[]): { done: number; total: number } => ({
      done: paths.filter((path) => !this.isDue(path)).length,
      total: paths.length,
    });
    const ofPages = progressOf(pages);
    if (ofPages.done < ofPages.total) return { kind: 'page', ...ofPages };
    return this.next(undefined) && { kind: 'descriptions', ...progressOf(descriptions ?? []) };
  }

  private textPaths(): { pages: string[]; descriptions: string[] | undefined } {
    const { descriptions, isListed } = this.data();
    const pathsOf = (files: readonly SourceFile[]): string[] => files.map(({ path }) => path);
    return {
      pages: pathsOf(pageFiles(this.current())),
      descriptions: isListed ? pathsOf(descriptions.result()) : undefined,
    };
  }

  /** Whether the file must be matched. It is urgent if what is shown of it is wrong until then. */
  private isDue(path: string): { readonly isUrgent: boolean } | undefined {
    const entry = this.entries.get(path);
    if (!entry) return this.current().files.get(path) && { isUrgent: false };
    this.refresh(entry);
    if (entry.isOutgrown) return { isUrgent: true };
    return entry.matchedWith === this.data() ? undefined : this.current().files.get(path) && { isUrgent: false };
  }

  private async match(path: string, pacer: Pacer): Promise<void> {
    const [snapshot, data] = [this.current(), this.data()];
    const file = snapshot.files.get(path);
    if (!file) return;
    let matched = await auditPage(data.basis, file, pacer);
    let numbers = data.basis === snapshot ? matched : carryVerdicts(snapshot, file, matched);
    if (!numbers) {
      // The matcher skipped this number because the basis had an entry for it, and that entry is now gone.
      data.basis = snapshot;
      matched = await auditPage(snapshot, file, pacer);
      numbers = matched;
    }
    this.entries.set(path, {
      matched: { file, numbers: matched },
      matchedWith: data,
      text: file.text,
      shownFrom: inputsOf(snapshot, data, path),
      shown: showFile(snapshot, file, numbers, ++this.serial),
    });
  }

  private *refreshAll(): Steps {
    for (const entry of this.entries.values()) {
      this.refresh(entry);
      yield;
    }
  }

  private refresh(entry: Entry): void {
    const snapshot = this.current();
    const { path } = entry.matched.file;
    const inputs = inputsOf(snapshot, this.data(), path);
    if (!entry.isOutgrown && inputs.every((input, index) => input === entry.shownFrom?.[index])) return;
    const file = snapshot.files.get(path);
    const numbers = !file ? [] : file.text === entry.text && carryVerdicts(snapshot, file, entry.matched.numbers);
    entry.isOutgrown = !numbers;
    if (!numbers) return;
    entry.shownFrom = inputs;
    entry.shown = showFile(snapshot, file ?? entry.matched.file, numbers, ++this.serial);
  }

  private data(): GameData {
    const snapshot = this.current();
    if (!this.known || !haveSameData(this.known.basis, snapshot))
      this.known = { basis: snapshot, descriptions: new Resumable(listDescriptionFiles(snapshot)) };
    return this.known;
  }
}

function haveSameData(a: Snapshot, b: Snapshot): boolean {
  const stages = ['prototypes', 'csharp', 'components', 'locales'] as const;
  const settings = ['protodata.yml', ...b.project.generate.map(({ template }) => template)];
  return (
    stages.every((stage) => a[stage] === b[stage]) && settings.every((path) => a.files.get(path) === b.files.get(path))
  );
}

/** All that a file's numbers depend on, besides the matcher's result. */
function inputsOf(snapshot: Snapshot, data: GameData, path: string): unknown[] {
  return [data, snapshot.files.get(path)?.text, entriesText(snapshot).get(path)];
}

const entriesText = cached((snapshot: Snapshot) => {
  const byPath = [...entriesByPath(snapshot)];
  return new Map(byPath.map(([path, all]) => [path, JSON.stringify(all.map(({ anchor, fact }) => [anchor, fact]))]));
});
