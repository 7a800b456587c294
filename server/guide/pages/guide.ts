/** The tree of guide entries, as the game builds it: roots by priority and title, and each entry in its first place. */

import { guideDiagnostic } from '../../../shared/codes/guide.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { limits } from '../../../shared/limits.ts';
import { didYouMean, nearestNames } from '../../../shared/nearest-names.ts';
import { shared } from '../../game/reads/shared.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { dialectDiagnostics } from './dialect.ts';
import { entriesForFiles, entryTitle, sortRoots } from './entry-titles.ts';
import { whyNotPage } from './page-file.ts';
import { type WrittenEntry, type WrittenText, writtenEntries } from './read-entries.ts';

export interface GuideEntry extends WrittenEntry {
  readonly parent: string | undefined;
  readonly children: readonly string[];
}

interface Guide {
  /** In reading order. Entries that the game loses in a cycle are here too, as roots. */
  readonly entries: ReadonlyMap<string, GuideEntry>;
  readonly diagnostics: readonly Diagnostic[];
}

export const guideOf: (snapshot: Snapshot) => Guide = shared((snapshot: Snapshot): Guide => {
  const { entries: read, diagnostics: faults } = writtenEntries(snapshot).result();
  const diagnostics = [...faults];
  const written = read.length > 0 ? read : entriesForFiles(snapshot);
  const listed = new Set(written.flatMap((entry) => entry.listed.map(({ text }) => text)));
  const unlisted = written.filter(({ id }) => !listed.has(id));
  const roots = sortRoots(unlisted, (entry) => entryTitle(snapshot, entry));
  const tree = new TreeBuilder(written, diagnostics);
  for (const entry of [...roots, ...written]) tree.addRoot(entry);
  for (const { id, prototype, priority, ruleEntry } of roots) {
    if (!prototype || priority !== undefined || ruleEntry) continue;
    const message = `No entry lists ${id} as a child, so it is a root of the tree.`;
    diagnostics.push(guideDiagnostic('guide-root', prototype.own.location, message));
  }
  return { entries: tree.placed, diagnostics };
});

/** What is wrong with the entries, their titles and the dialect. The pages have their own diagnostics. */
export function guideDiagnostics(snapshot: Snapshot): Diagnostic[] {
  const { entries, diagnostics } = guideOf(snapshot);
  const localiser = snapshot.locales.localiser();
  // A plain project need not use Fluent at all.
  const usesFluent = snapshot.project.kind === 'game' || snapshot.locales.catalogues.size > 0;
  const titles = [...entries.values()].flatMap(({ id, name, prototype }) => {
    const node = prototype && snapshot.fields(prototype).get('name');
    if (!node || !usesFluent || localiser.tryMessage(name) !== undefined) return [];
    return guideDiagnostic('guide-title-missing', node.location, `There is no message ${name} for the title of ${id}.`);
  });
  return [
    ...diagnostics,
    ...titles,
    ...dialectDiagnostics(snapshot),
    ...(isMadeOfFiles(entries) ? refusedFiles(snapshot) : []),
  ];
}

function isMadeOfFiles(entries: Guide['entries']): boolean {
  return [...entries.values()].every(({ prototype }) => !prototype);
}

/** Where every file in the guidebook's folder would be an entry, those that are not pages. */
function refusedFiles(snapshot: Snapshot): Diagnostic[] {
  return snapshot.files.list(snapshot.project.folders.guidebook, '.xml').flatMap((file) => {
    const refusal = whyNotPage(snapshot, file);
    const start = { file: file.path, line: 1, column: 1 };
    return refusal ? guideDiagnostic('guide-file-not-page', start, refusal, { hint: 'Remove the link.' }) : [];
  });
}

class TreeBuilder {
  readonly placed = new Map<string, GuideEntry>();
  private readonly written: ReadonlyMap<string, WrittenEntry>;
  private readonly ancestors: string[] = [];

  constructor(
    written: readonly WrittenEntry[],
    private readonly diagnostics: Diagnostic[],
  ) {
    this.written = new Map(written.map((entry) => [entry.id, entry]));
  }

  addRoot(entry: WrittenEntry): void {
    if (!this.placed.has(entry.id)) this.place(entry);
  }

  private place(entry: WrittenEntry): void {
    const children: string[] = [];
    this.placed.set(entry.id, { ...entry, parent: this.ancestors.at(-1), children });
    this.ancestors.push(entry.id);
    for (const listing of entry.listed) {
      const child = this.admit(entry.id, listing);
      if (!child) continue;
      children.push(child.id);
      this.place(child);
    }
    this.ancestors.pop();
  }

  /** The entry to put under `parent`, unless something forbids it. */
  private admit(parent: string, listing: WrittenText): WrittenEntry | undefined {
    const id = listing.text;
    const child = this.written.get(id);
    const earlier = this.placed.get(id);
    const report = (code: Parameters<typeof guideDiagnostic>[0], message: string, hint?: string): undefined => {
      this.diagnostics.push(guideDiagnostic(code, listing.location, message, { length: id.length, hint }));
    };
    if (!child) {
      const hint = didYouMean(nearestNames(id, this.written.keys()));
      return report('guide-child-missing', `${parent} lists the child ${id}, which is no guide entry.`, hint);
    }
    if (this.ancestors.includes(id)) {
      const cycle = [...this.ancestors.slice(this.ancestors.indexOf(id)), id];
      return report('guide-cycle', `The guide entries form a cycle: ${cycle.join(' → ')}.`);
    }
    if (earlier?.parent === parent) return report('guide-two-parents', `${parent} lists ${id} twice.`, 'Remove one.');
    if (earlier?.parent !== undefined) {
      const message = `${id} is a child of both ${earlier.parent} and ${parent}, and is shown only under ${earlier.parent}.`;
      return report('guide-two-parents', message);
    }
    if (this.ancestors.length >= limits.nesting) {
      const message = `${id} is more than ${limits.nesting} levels down the tree, and is shown as a root.`;
      return report('guide-entry-invalid', message, 'Make the tree shallower.');
    }
    return earlier ? undefined : child;
  }
}
