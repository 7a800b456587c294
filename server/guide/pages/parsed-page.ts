import { cached } from '../../../shared/cache.ts';
import { todaysDialect } from '../../../shared/page/dialect.ts';
import type { Page } from '../../../shared/page/page.ts';
import { parsePage } from '../../../shared/page/parse-page.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { dialectOf } from './dialect.ts';

/** Parsed once for each version of a file and each dialect. */
export function pageOf(snapshot: Snapshot, file: SourceFile): Page {
  const dialect = dialectOf(snapshot);
  return file.cache.get(dialect, () => parsePage(file.text, dialect));
}

/** @deprecated Use `pageOf`, which knows the checkout's dialect. */
export const parsedPage: (file: SourceFile) => Page = cached((file: SourceFile) => parsePage(file.text, todaysDialect));
