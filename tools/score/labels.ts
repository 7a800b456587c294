/** The labelled numbers of a checkout: those of the label file that fits it, and those that its tags and facts give. */
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { type Mention, readPage } from '../../server/features/audit/text/mentions.ts';
import { factSource, taggedNumbers } from '../../server/features/audit/tied-numbers.ts';
import { SourceFile } from '../../server/game/files/source-file.ts';
import type { Snapshot } from '../../server/game/snapshot/snapshot.ts';
import { pageFiles } from '../../server/guide/pages/pages.ts';

export const labelForms = ['prose', 'list', 'table', 'description'] as const;

export interface Label {
  readonly file: string;
  /** Undefined where the product does not read a number there, which counts as a miss. */
  readonly mention: Mention | undefined;
  /** `none` is advice, an example or flavour. `untraced` is a fact whose source was not found, and is not scored. */
  readonly verdict: 'agrees' | 'stale' | 'none' | 'untraced';
  readonly form: (typeof labelForms)[number];
  /** Each is right, the best first. */
  readonly expressions: readonly string[];
}

export type Row = Readonly<Record<string, string>>;

/** Tab-separated, with a row of column names. A line that starts with `#` is a comment. */
export function readTable(path: string | URL): Row[] {
  const lines = readFileSync(path, 'utf8').split(/\r?\n/);
  const [names = [], ...rows] = lines.filter((line) => line && !line.startsWith('#')).map((line) => line.split('\t'));
  return rows.map((cells) => Object.fromEntries(names.map((name, index) => [name, cells[index] ?? ''])));
}

/** The label file whose numbers nearly all stand where it says. Its name is the checkout's in the report. */
export function labelFileFor(snapshot: Snapshot): { name: string; rows: Row[] } | undefined {
  const folder = new URL('labels/', import.meta.url);
  const isThere = ({ file = '', line, column, text = '' }: Row): boolean =>
    snapshot.files
      .get(file)
      ?.lines.line(Number(line))
      .startsWith(text, Number(column) - 1) === true;
  return readdirSync(folder)
    .filter((name) => name.endsWith('.tsv'))
    .map((name) => ({ name: posix.basename(name, '.tsv'), rows: readTable(new URL(name, folder)) }))
    .find(({ rows }) => rows.filter(isThere).length >= rows.length * 0.99);
}

export function labelsOf(snapshot: Snapshot, rows: readonly Row[]): Label[] {
  return rows.map((row) => ({
    file: row.file ?? '',
    mention: mentionOf(snapshot, row),
    verdict: row.verdict as Label['verdict'],
    form: row.form as Label['form'],
    expressions: row.expression ? row.expression.split(' ;; ') : [],
  }));
}

export function mentionOf(snapshot: Snapshot, { file: path = '', line, column }: Row): Mention | undefined {
  const file = snapshot.files.get(path);
  return (file && readPage(snapshot, file).mentions)?.find(({ start, end, page }) => {
    const at = page.file.locate(start);
    return at.line === Number(line) && at.column <= Number(column) && Number(column) < at.column + end - start;
  });
}

/** Each tag is replaced by the number that it prints, so that the matcher can't learn from it what the page is about. */
export function freeLabels(snapshot: Snapshot): Label[] {
  return pageFiles(snapshot).flatMap((file) => {
    const printed = new Map<number, string>();
    let [text, copied] = ['', 0];
    for (const { start, end, text: number, source } of taggedNumbers(snapshot, readPage(snapshot, file))) {
      text += file.text.slice(copied, start);
      if (source?.agrees && /^[\d.,\s]+$/.test(number)) printed.set(text.length, source.expression);
      text += number;
      copied = end;
    }
    const typed = SourceFile.fromText(file.path, text + file.text.slice(copied));
    return readPage(snapshot, typed).mentions.flatMap((mention): Label | [] => {
      const fact = mention.setting === 'fact' ? factSource(snapshot, mention) : undefined;
      const expression = printed.get(mention.start) ?? fact?.expression;
      if (!expression) return [];
      const form = mention.passage.cell ? 'table' : mention.label ? 'list' : 'prose';
      return {
        file: file.path,
        mention,
        verdict: fact?.agrees === false ? 'stale' : 'agrees',
        form,
        expressions: [expression],
      };
    });
  });
}

/**
 * A quarter of the files, by a hash of the name. `--misses` never lists their numbers, so the features were not
 * designed on them.
 */
export function isUnstudied({ file }: Pick<Label, 'file'>): boolean {
  return hashOf(posix.basename(file)) % 4 === 0;
}

/** FNV-1a, with its best-mixed bits moved down. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (const character of text) hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  return hash >>> 8;
}
