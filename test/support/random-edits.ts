/** Edits that suit any project, for tests that hold one way of reading it to another. */
import { readdirSync, readFileSync, statSync, utimesSync } from 'node:fs';
import { join, posix } from 'node:path';
import fc from 'fast-check';
import { writeFiles } from './temp-project.ts';

/** The numbers pick a file, a place in it and a replacement from whatever the project holds at the time. */
export interface RandomEdit {
  readonly kind: keyof typeof weights;
  readonly picks: readonly [number, number, number, number];
}

const weights = { digit: 6, word: 6, dropLine: 4, shift: 2, rename: 2, copy: 1, remove: 2, undo: 3 };
const pick = fc.noBias(fc.nat(1_000_000));

export const randomEdit: fc.Arbitrary<RandomEdit> = fc.record({
  kind: fc.oneof(
    ...Object.entries(weights).map(([kind, weight]) => ({
      weight,
      arbitrary: fc.constant(kind as RandomEdit['kind']),
    })),
  ),
  picks: fc.tuple(pick, pick, pick, pick),
});

/** YAML is edited most. An edit of C# drops most results, so it tests the least. */
const endings = ['.yml', '.yml', '.yml', '.yml', '.xml', '.xml', '.ftl', '.ftl', '.json', '.png', '.cs', '.liquid'];

function oneOf<Item>(items: readonly Item[], pick: number): Item | undefined {
  return items[pick % items.length];
}

export class Editor {
  /** What each edited path held at first. */
  private readonly originals = new Map<string, Buffer | null>();

  constructor(private readonly root: string) {}

  /** Returns the paths that it changed. */
  apply({ kind, picks: [ending, which, place, other] }: RandomEdit): string[] {
    if (kind === 'undo') return this.write(Object.fromEntries([...this.originals].slice(-1 - (which % 3))));
    const alike = this.paths().filter((path) => path.endsWith(oneOf(endings, ending) ?? ''));
    const path = oneOf(alike, which);
    if (!path) return [];
    const bytes = readFileSync(join(this.root, path));
    const neighbour = oneOf(alike, other) ?? path;
    const newPath = posix.join(posix.dirname(neighbour), `${place % 2 ? 'a' : 'z'}${posix.basename(path)}`);
    if (kind === 'remove') return this.write({ [path]: null });
    if (kind === 'rename') return this.write({ [path]: null, [newPath]: bytes });
    if (kind === 'copy') return this.write({ [newPath]: bytes });
    if (path.endsWith('.png')) return this.write({ [path]: readFileSync(join(this.root, neighbour)) });

    const text = String(bytes);
    const replaced = (pattern: RegExp, replacement: (found: string) => string): Record<string, string> => {
      const found = oneOf([...text.matchAll(pattern)], place);
      if (!found) return {};
      return { [path]: text.slice(0, found.index) + replacement(found[0]) + text.slice(found.index + found[0].length) };
    };
    if (kind === 'shift') return this.write({ [path]: `\n${text}` });
    if (kind === 'dropLine') return this.write(replaced(/.+\n/g, () => ''));
    if (kind === 'word') {
      const value = /(?<=[:=] ?"?)\p{L}[\p{L}-]+/gu;
      return this.write(replaced(value, () => oneOf(text.match(value) ?? [], other) ?? ''));
    }
    // This edit keeps the file's size and modification time.
    const { atime, mtime } = statSync(join(this.root, path));
    const changed = this.write(replaced(/\d/g, (digit) => String((Number(digit) + 1 + (other % 9)) % 10)));
    utimesSync(join(this.root, path), atime, mtime);
    return changed;
  }

  private paths(): string[] {
    const names = readdirSync(this.root, { withFileTypes: true }).filter(({ name }) => name !== '.git');
    const below = (folder: string): string[] =>
      readdirSync(join(this.root, folder), { recursive: true, encoding: 'utf8' }).map((path) =>
        posix.join(folder, path.replaceAll('\\', '/')),
      );
    return names.flatMap((entry) => (entry.isDirectory() ? below(entry.name) : entry.name)).sort();
  }

  private write(edits: Record<string, string | Buffer | null>): string[] {
    for (const path of Object.keys(edits)) {
      const isThere = statSync(join(this.root, path), { throwIfNoEntry: false });
      if (!this.originals.has(path)) this.originals.set(path, isThere ? readFileSync(join(this.root, path)) : null);
    }
    writeFiles(this.root, edits);
    return Object.keys(edits);
  }
}
