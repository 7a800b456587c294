/** Lets an editor's preview draw again only the blocks that a keystroke changed. */
import type { ComponentChildren } from 'preact';
import { useMemo } from 'preact/hooks';
import type { MarkupAttribute } from '../markup/parse-tag.ts';
import { factTagName } from '../page/facts.ts';
import type { Block, Heading, Inline, Paragraph } from '../page/page.ts';
import type { Scope } from './controls/control-kind.ts';
import { drawInlines } from './inlines-view.tsx';

/** Gives each of a list of blocks a key that stays the same when others are added or removed round it. */
export function blockKeys(): (block: Block) => string {
  const seen = new Map<string, number>();
  return (block) => {
    const content = contentOf(block);
    const count = seen.get(content) ?? 0;
    seen.set(content, count + 1);
    return `${count} ${content}`;
  };
}

/** The text of a block, drawn once for as long as it reads the same. */
export function KeptInlines({
  block,
  scope,
}: {
  readonly block: Heading | Paragraph;
  readonly scope: Scope;
}): ComponentChildren {
  const { context, background } = scope;
  // A fact's mark is told where it stands.
  const place = block.inlines.flatMap((each) => (each.kind === 'tag' && each.name === factTagName ? each.start : []));
  return useMemo(
    () => drawInlines(block, scope),
    [contentOf(block), place.join(), background.join(), ...Object.values(context)],
  );
}

/** Leaves out a control's children, so that an edit inside it does not replace it. */
function contentOf(block: Block): string {
  if (block.kind === 'problem') return block.message;
  if (block.kind === 'control') return JSON.stringify([block.name, ...block.arguments.map(spelt)]);
  return block.kind + JSON.stringify(block.inlines.map(inlineContent));
}

function inlineContent(inline: Inline): unknown {
  if (inline.kind !== 'tag') return inline.kind === 'text' ? inline.text : [inline.message];
  const pair = ({ name, value }: MarkupAttribute): unknown => [name, value?.kind, value?.text];
  return [inline.form, pair(inline), ...inline.attributes.map(pair)];
}

function spelt({ name, value }: { readonly name: string; readonly value: string }): string {
  return `${name}=${value}`;
}
