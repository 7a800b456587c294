import { cached } from '../../../shared/cache.ts';
import type { Page } from '../../../shared/page/page.ts';
import { parsePage } from '../../../shared/page/parse-page.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { dialectKey, dialectOf } from './dialect.ts';

const parses = cached((_file: SourceFile) => new Map<string, Page>());

/** Parsed once for each version of a file, and again only if the dialect changes. */
export function pageOf(snapshot: Snapshot, file: SourceFile): Page {
  const key = dialectKey(snapshot);
  const page = parses(file).get(key) ?? parsePage(file.text, dialectOf(snapshot));
  parses(file).set(key, page);
  return page;
}
