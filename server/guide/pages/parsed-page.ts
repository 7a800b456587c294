import { cached } from '../../../shared/cache.ts';
import type { Page } from '../../../shared/page/page.ts';
import { parsePage } from '../../../shared/page/parse-page.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { dialectKey, dialectOf } from './dialect.ts';

const parses = cached((_file: SourceFile) => new Map<string, Page>());

/** Several times the longest real page. The parses of many longer ones would fill the memory. */
const longestKept = 200_000;

const lastLongPage = cached((_snapshot: Snapshot): { file?: SourceFile; page?: Page } => ({}));

/** Parsed once for each version of a file, and again only if the dialect changes. */
export function pageOf(snapshot: Snapshot, file: SourceFile): Page {
  if (file.text.length > longestKept) {
    const last = lastLongPage(snapshot);
    const page = (last.file === file && last.page) || parsePage(file.text, dialectOf(snapshot));
    Object.assign(last, { file, page });
    return page;
  }
  const key = dialectKey(snapshot);
  const page = parses(file).get(key) ?? parsePage(file.text, dialectOf(snapshot));
  parses(file).set(key, page);
  return page;
}
