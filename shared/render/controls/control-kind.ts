/** What a built-in control is: the arguments that it takes, and how it is drawn. */
import type { ComponentChildren } from 'preact';
import type { Color } from '../../markup/color.ts';
import type { Dialect } from '../../page/dialect.ts';
import type { Block, Control } from '../../page/page.ts';
import type { Lookup } from '../../protocol/guide.ts';
import type { RenderContext, TextContext } from '../context.ts';
import type { SourceMarker, SourceMarks } from '../source-marks.ts';
import type { ArgumentSpec } from './arguments.ts';

/** Where a block is drawn. */
export interface Scope {
  readonly context: RenderContext;
  readonly dialect: Dialect;
  /** What its text must be legible against. */
  readonly background: Color;
  /** Only in an editor's preview. */
  readonly editing?: Editing | undefined;
}

export interface Editing {
  readonly source: string;
  /** The page's syntax errors, and where it is cut short. Either can change a block whose own source is the same. */
  readonly faults: string;
  /** For the blocks of the control that is being drawn. */
  readonly marker: SourceMarker;
}

interface ControlProps {
  readonly control: Control;
  readonly scope: Scope;
  /** Goes on the outermost element. */
  readonly marks: SourceMarks | undefined;
  draw(blocks: readonly Block[], scope: Scope): ComponentChildren;
}

export interface ControlKind {
  readonly arguments: readonly ArgumentSpec<unknown>[];
  /** The game refuses any other argument, where most controls ignore it. */
  readonly strict?: boolean;
  lookup?(control: Control): Lookup | undefined;
  /** Called as a plain function, so it may use no hooks. */
  View(props: ControlProps): ComponentChildren;
  /** Its plain text, given that of each child. Without this, its children are read as if it were not there. */
  text?(control: Control, children: readonly string[], context: TextContext): string;
}
