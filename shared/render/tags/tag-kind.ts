/** What a built-in `[tag]` is: one that changes the colour or the font until it closes, or one that prints something. */
import type { ComponentChildren } from 'preact';
import type { Color } from '../../markup/color.ts';
import { attributeOf, type MarkupParameter, type MarkupTag } from '../../markup/parse-tag.ts';
import type { Lookup } from '../../protocol/guide.ts';
import type { RenderContext, TextContext } from '../context.ts';

export interface Font {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly mono?: boolean;
  /** In the game's points. */
  readonly size: number;
}

export const defaultFont: Font = { size: 12 };

/** The name '' is the tag's own value. */
interface AttributeSpec {
  readonly name: string;
  readonly kind: MarkupParameter['kind'];
  readonly required?: boolean;
}

export interface TagKind {
  readonly attributes: readonly AttributeSpec[];
  /** The engine's stack that it pushes to. Any closing tag of the same stack ends it. */
  readonly stack?: 'color' | 'font';
  color?(tag: MarkupTag): Color;
  /** Undefined pushes nothing. */
  font?(tag: MarkupTag, current: Font): Font | undefined;
  lookup?(tag: MarkupTag): Lookup | undefined;
  text?(tag: MarkupTag, context: TextContext): string;
  /** Without this, its text is drawn as it is. */
  View?(props: { readonly tag: MarkupTag; readonly context: RenderContext }): ComponentChildren;
}

/** The parameter's text, if it is of the kind that the engine asks for. */
export function readAttribute(tag: MarkupTag, { name, kind }: AttributeSpec): string | undefined {
  const parameter = name === '' ? tag.value : attributeOf(tag, name)?.value;
  return parameter?.kind === kind ? parameter.text : undefined;
}
