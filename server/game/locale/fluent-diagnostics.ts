/** Finds what the game's Fluent parser would skip or garble in a locale's files. */

import type { Annotation, Junk } from '@fluent/syntax';
import { contentDiagnostic } from '../../../shared/codes/content.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { formatLocation } from '../../../shared/source-location.ts';
import { stored } from '../../base/store/stored.ts';
import type { SourceFile } from '../files/source-file.ts';
import type { Catalogue } from './catalogue.ts';
import { entriesOf, type FluentEntry } from './fluent-file.ts';
import { hasLongBlank, longestBlank, parseFluent } from './fluent-parser.ts';

export function catalogueDiagnostics(catalogue: Catalogue): Diagnostic[] {
  const inFiles = catalogue.files.flatMap((file) => [
    ...fluentFileDiagnostics(file),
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

export const fluentFileDiagnostics = stored('fluent', (file: SourceFile): Diagnostic[] => {
  const entries = entriesOf(file);
  const preamble = file.text.slice(0, entries[0]?.start);
  return [...file.diagnostics, ...skippedLine(file, 0, junkIn(preamble)), ...entries.flatMap(entryDiagnostics)];
});

function entryDiagnostics(entry: FluentEntry): Diagnostic[] {
  const { file, id, start, source } = entry;
  const parsed = parseFluent(source);
  const first = parsed?.[0];
  if (first && first.type !== 'Junk') return skippedLine(file, start, parsed.find(isJunk));
  const limit = hasLongBlank(source)
    ? `it holds ${longestBlank} spaces in a row`
    : 'its placeables are nested too deeply';
  const [error] = first?.annotations ?? [];
  const message = `${id} does not parse: ${error ? causeOf(error, source) : `${limit}, which is past our limit`}.`;
  return [contentDiagnostic('fluent-syntax', file.locate(start), message, { length: id.length })];
}

function isJunk(entry: { type: string }): entry is Junk {
  return entry.type === 'Junk';
}

function junkIn(text: string): Junk | undefined {
  return text === '' ? undefined : parseFluent(text)?.find(isJunk);
}

const unpaired = 'its braces do not pair up';

/** By the parser's code, where its own words would not help a translator. */
const causes = new Map([
  ['E0005', 'it has no text'],
  ['E0006', 'it has no text'],
  ['E0010', 'a selector has no default variant, marked with *'],
  ['E0012', 'a variant has no text'],
  ['E0027', unpaired],
]);

function causeOf({ code, message, span, arguments: [expected] }: Annotation, source: string): string {
  if (source[span?.start ?? -1] === '\t') return 'it has a tab inside braces, and Fluent takes only spaces';
  if (code === 'E0003' && expected === '}') return unpaired;
  return causes.get(code) ?? message.charAt(0).toLowerCase() + message.slice(1).replace(/\.$/, '');
}

/** @param start Where the text that was parsed starts in the file. */
function skippedLine(file: SourceFile, start: number, junk: Junk | undefined): Diagnostic[] {
  if (!junk) return [];
  const { line } = file.locate(start + (junk.annotations[0]?.span?.start ?? 0));
  const at = { file: file.path, line, column: 1 };
  return [contentDiagnostic('fluent-syntax', at, `The game skips this line: ${whySkipped(junk.content)}.`)];
}

function whySkipped(text: string): string {
  if (text.startsWith('\t')) return 'it is indented with a tab, and Fluent takes only spaces';
  if (/^ *\.[a-zA-Z][\w-]* *=/.test(text))
    return 'this attribute is empty or malformed, so it is lost with those after it';
  if (/^ +[[*.]/.test(text)) return 'a line of text cannot start with [, * or a dot; write it as {"["}';
  return 'it is not a message (`id = text`), an indented continuation or a comment';
}
