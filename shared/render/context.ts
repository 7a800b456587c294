/** All that the renderer needs from its host: the live reader, the editor's preview, `render` or `export`. */
import type { ComponentChildren, ComponentType } from 'preact';
import type { Fact } from '../page/facts.ts';
import type { Answers } from '../protocol/guide.ts';
import type { Value, ValuePath } from '../value.ts';
import type { Sheet } from './embeds/embed-view.ts';

export interface TextContext {
  /** A lookup with no answer here is drawn as pending. */
  readonly answers: Answers;
  /** Picks the number culture. */
  readonly locale: string;
  valueAt(path: ValuePath): Value | undefined;
  /** For a host where `valueAt` subscribes to the dictionary: the same, without subscribing. */
  peekValueAt?(path: ValuePath): Value | undefined;
  /** For readers, who cannot mend a mistake: it is drawn as a placeholder, and left out of the page's text. */
  readonly quietErrors?: boolean | undefined;
  /** The renderer's own strings, from the Fluent files in `strings/`. */
  t(id: string, args?: Readonly<Record<string, string>>): string;
}

export interface RenderContext extends TextContext {
  /** The URL of a guide entry that exists. */
  linkTo(entryId: string): string;
  sheetUrl(sheet: Sheet): string;
  /** Draws a protodata value in place of `PlainValue`. */
  readonly Value?: ComponentType<ValueProps> | undefined;
  /** Goes round the text of each well-formed fact, for writers. Without it, a fact leaves no trace. */
  readonly Fact?: ComponentType<FactProps> | undefined;
  /** Ends each heading in an empty link to itself, `.pd-anchor`, for the host to style. */
  readonly headingLinks?: boolean | undefined;
  /** For an editor: marks where each block stands in the source, and draws again only those that change. */
  readonly sourceOffsets?: boolean | undefined;
}

export interface FactProps {
  readonly fact: Fact;
  /** Its text, drawn. */
  readonly children: ComponentChildren;
}

export interface ValueProps {
  readonly path: ValuePath;
  readonly value: Value | undefined;
  /** Formatted, as the game prints it. */
  readonly text: string;
}
