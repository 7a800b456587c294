import { memoize } from '../../shared/memoize.ts';
import type { Page } from '../../shared/page/page.ts';
import { parsePage } from '../../shared/page/parse-page.ts';
import type { SourceFile } from '../files/source-file.ts';

/** Parsed once for each version of a file. */
export const parsedPage: (file: SourceFile) => Page = memoize((file: SourceFile) => parsePage(file.text));
