/** What a built-in control is: the arguments that it takes, and how it is drawn. */
import type { ComponentChildren } from 'preact';
import type { Color } from '../../markup/color.ts';
import type { Dialect } from '../../page/dialect.ts';
import type { Block, Control } from '../../page/page.ts';
import type { Lookup } from '../../protocol/guide.ts';
import type { RenderContext, TextContext } from '../context.ts';
import type { ArgumentSpec } from './arguments.ts';

/** Where a block is drawn. */
export interface Scope {
  readonly context: RenderContext;
  readonly dialect: Dialect;
  /** What its text must be legible against. */
  readonly background: Color;
}

interface ControlProps {
  readonly control: Control;
  readonly scope: Scope;
  /** Goes on the outermost element. */
  readonly marks: SourceMarks | undefined;
  draw(blocks: readonly Block[], scope: Scope): ComponentChildren;
}

export interface SourceMarks {
  readonly 'data-start': number;
  readonly 'data-end': number;
}

export interface ControlKind {
  readonly arguments: readonly ArgumentSpec<unknown>[];
  /** The game refuses any other argument, where most controls ignore it. */
  readonly strict?: boolean;
  lookup?(control: Control): Lookup | undefined;
  View(props: ControlProps): ComponentChildren;
  /** Its plain text, given that of each child. Without this, its children are read as if it were not there. */
  text?(control: Control, children: readonly string[], context: TextContext): string;
}
