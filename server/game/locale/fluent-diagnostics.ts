/** Finds what the game's Fluent parser would skip or garble in a locale's files. */

import { cached } from '../../../shared/cache.ts';
import { contentDiagnostic } from '../../../shared/codes/content.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { formatLocation } from '../../../shared/source-location.ts';
import type { SourceFile } from '../files/source-file.ts';
import type { Catalogue } from './catalogue.ts';
import { entriesOf, type FluentEntry, tooManySpaces } from './fluent-file.ts';

export function catalogueDiagnostics(catalogue: Catalogue): Diagnostic[] {
  const inFiles = catalogue.files.flatMap((file) => [
    ...fileDiagnostics(file),
    ...entriesOf(file).flatMap((entry) => duplicate(entry, catalogue.get(entry.id) ?? entry)),
  ]);
  return [...folderCase(catalogue), ...inFiles];
}

function folderCase({ locale, files: [first] }: Catalogue): Diagnostic[] {
  const folders = first?.path.split('/') ?? [];
  const folder = folders.find((name) => name.toLowerCase() === locale.toLowerCase());
  if (!first || folder === undefined || folder === locale) return [];
  const message = `The folder ${folder} must be spelt ${locale}: letter case matters to the game.`;
  return [contentDiagnostic('fluent-folder-case', first.locate(0), message)];
}

function duplicate(entry: FluentEntry, winner: FluentEntry): Diagnostic[] {
  if (entry === winner || !entry.message) return [];
  const message = `${entry.id} is already defined at ${formatLocation(winner.file.locate(winner.start))}.`;
  return [contentDiagnostic('fluent-duplicate', entry.file.locate(entry.start), message, { length: entry.id.length })];
}

const fileDiagnostics = cached((file: SourceFile): Diagnostic[] => {
  const entries = entriesOf(file);
  const preamble = file.text.slice(0, entries[0]?.start);
  return [...file.diagnostics, ...junkLine(file, 0, preamble), ...entries.flatMap(entryDiagnostics)];
});

/** A line of text, then only blank lines and comments: most entries, and sure to be sound. */
const plainEntry = /^[^=]*= *[^\s{}][^{}\n]*(?:\n[\r ]*(?=\n|$)|\n#[^\n]*)*$/;

function entryDiagnostics(entry: FluentEntry): Diagnostic[] {
  const { file, id, start, source } = entry;
  if (source.length < tooManySpaces.length && plainEntry.test(source)) return [];
  if (entry.message) return junkLine(file, start, source);
  const message = `${id} does not parse: ${likelyCause(source)}.`;
  return [contentDiagnostic('fluent-syntax', file.locate(start), message, { length: id.length })];
}

function likelyCause(source: string): string {
  if (source.includes(tooManySpaces))
    return `it holds ${tooManySpaces.length} spaces in a row, which is past our limit`;
  const text = source.replace(/^#.*/gm, '');
  if (/^[^=]*=\s*$/.test(text)) return 'it has no text';
  if (braceBalance(text) !== 0) return 'its braces do not pair up';
  if (text.includes('->') && !text.includes('*[')) return 'a selector has no default variant, marked with *';
  return 'a placeable, a variant or an attribute is malformed or empty';
}

/** The first line of an entry's stretch of text that belongs to no message and is no comment. */
function junkLine(file: SourceFile, start: number, source: string): Diagnostic[] {
  let offset = start;
  let depth = 0;
  for (const line of source.split('\n')) {
    const isEntryStart = offset === start && /^-?[a-zA-Z][\w-]* *=/.test(line);
    const cause = isEntryStart ? undefined : junkCause(line, depth);
    if (cause) return [contentDiagnostic('fluent-syntax', file.locate(offset), `The game skips this line: ${cause}.`)];
    if (!line.startsWith('#')) depth += braceBalance(line);
    offset += line.length + 1;
  }
  return [];
}

function junkCause(line: string, depth: number): string | undefined {
  if (line.trim() === '' || line.startsWith('#')) return undefined;
  if (line.startsWith('\t')) return 'it is indented with a tab, and Fluent takes only spaces';
  if (depth > 0 || /^ *\.[a-zA-Z][\w-]* *=/.test(line)) return undefined;
  if (/^ +[[*.]/.test(line)) return 'a line of text cannot start with [, * or a dot; write it as {"["}';
  return /^[ {]/.test(line) ? undefined : 'it is not a message (`id = text`), an indented continuation or a comment';
}

function braceBalance(text: string): number {
  let balance = 0;
  for (const [token] of text.matchAll(/"[{}]+"|[{}]/g)) {
    if (token === '{') balance++;
    else if (token === '}') balance--;
  }
  return balance;
}
