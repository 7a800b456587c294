/** The kinds of file that a template can write, by their endings. */
import { posix } from 'node:path';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { whyNotPage } from '../../guide/pages/page-file.ts';
import { CsvEscaper, JsonEscaper } from './escapers/data.ts';
import { HtmlEscaper, MarkdownEscaper, TextEscaper, WikitextEscaper } from './escapers/documents.ts';
import type { Escaper } from './escapers/escaper.ts';
import { PageEscaper } from './escapers/page.ts';

const escapers = new Map<string, new () => Escaper>([
  ['.xml', PageEscaper],
  ['.md', MarkdownEscaper],
  ['.markdown', MarkdownEscaper],
  ['.html', HtmlEscaper],
  ['.htm', HtmlEscaper],
  ['.wiki', WikitextEscaper],
  ['.wikitext', WikitextEscaper],
  ['.mediawiki', WikitextEscaper],
  ['.csv', CsvEscaper],
  ['.json', JsonEscaper],
  ['.txt', TextEscaper],
]);

export const outputEndings: readonly string[] = [...escapers.keys()];

export function isPageOutput(snapshot: Snapshot, path: string): boolean {
  return whyNotPage(snapshot, { path, realPath: path }) === undefined;
}

/** Undefined for an ending that we can't escape for. */
export function escaperFor(snapshot: Snapshot, path: string): Escaper | undefined {
  const Kind = isPageOutput(snapshot, path) ? PageEscaper : escapers.get(posix.extname(path).toLowerCase());
  return Kind && new Kind();
}
