import { cached } from '../../../shared/cache.ts';
import type { Page } from '../../../shared/page/page.ts';
import { parsePage } from '../../../shared/page/parse-page.ts';
import type { SourceFile } from '../../game/files/source-file.ts';

/** Parsed once for each version of a file. */
export const parsedPage: (file: SourceFile) => Page = cached((file: SourceFile) => parsePage(file.text));
