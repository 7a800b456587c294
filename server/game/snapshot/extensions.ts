/** What a fork's program can add: controls and tags, which turn into markup on the server, and checks. */
import type { CodeInfo, Diagnostic, DiagnosticDetails } from '../../../shared/diagnostic.ts';
import type { Control, Page } from '../../../shared/page/page.ts';
import type { TagUse } from '../../../shared/page/page-uses.ts';
import type { SourceLocation, Span } from '../../../shared/source-location.ts';
import type { SourceFile } from '../files/source-file.ts';
import type { Snapshot } from './snapshot.ts';

export interface ExtensionCall {
  /** What follows the `=` of a tag's name. */
  readonly value: string | undefined;
  /** A control's arguments, or a tag's attributes. */
  readonly arguments: ReadonlyMap<string, string>;
  readonly snapshot: Snapshot;
  readonly locale: string;
}

/**
 * Gives page markup for a control, and `[tag]` markup for a tag. `before` and `after` go round what it encloses, and a
 * plain string goes before. What it throws is shown in its place.
 */
export type Extension = (call: ExtensionCall) => string | { readonly before: string; readonly after: string };

/** By the name that pages use. A built-in name can't be taken over. */
export interface PageExtensions {
  readonly controls?: Readonly<Record<string, Extension>>;
  readonly tags?: Readonly<Record<string, Extension>>;
}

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

type Finding<Place> = Place & DiagnosticDetails & { readonly message: string };

/** On a page a finding has offsets into its text; in the project, a file, a line and a column. */
export type ForkCheck = CodeInfo & Check<Finding<Span>, Finding<SourceLocation>>;

/** By code. The prefix, as in `fork/no-lore`, keeps it apart from ours. */
export type ForkChecks = Readonly<Record<`${string}/${string}`, ForkCheck>>;

export interface Extensions extends PageExtensions {
  readonly checks?: ForkChecks;
}
