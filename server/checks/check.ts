/** What a check is: a small unit that looks at each page, at the whole project, or at both. */
import type { Diagnostic, DiagnosticDetails } from '../../shared/diagnostic.ts';
import type { Control, Page } from '../../shared/page/page.ts';
import type { TagUse } from '../../shared/page/page-uses.ts';
import type { Span } from '../../shared/source-location.ts';
import type { SourceFile } from '../files/source-file.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';

export interface CheckedPage {
  readonly snapshot: Snapshot;
  /** A saved page, or a draft. */
  readonly file: SourceFile;
  readonly page: Page;
  /** Its controls at any depth, in source order. */
  readonly controls: readonly Control[];
  /** Its opening tags, each with the block that holds it. */
  readonly tags: readonly TagUse[];
}

export interface Check<PageResult = Diagnostic, ProjectResult = Diagnostic> {
  /** It runs as the writer types, so it must be quick. */
  page?(page: CheckedPage): Iterable<PageResult>;
  project?(snapshot: Snapshot): Iterable<ProjectResult>;
}

export function underline({ start, end }: Span): DiagnosticDetails {
  return { length: end - start };
}
