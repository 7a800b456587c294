/** Lets an editor's preview draw again only the blocks that a keystroke changed. */
import type { ComponentChildren } from 'preact';
import { useMemo } from 'preact/hooks';
import { factTagName } from '../page/facts.ts';
import type { Block } from '../page/page.ts';
import { pageControls } from '../page/page-uses.ts';
import type { Editing, Scope } from './controls/control-kind.ts';
import { controls } from './controls/controls.ts';
import { embedViewOf } from './embeds/embed-views.ts';
import { SourceMarker, type SourceMarks } from './source-marks.ts';

interface KeptBlockProps {
  readonly block: Block;
  readonly scope: Scope;
  readonly editing: Editing;
  readonly marks: SourceMarks;
  draw(block: Block, scope: Scope, marks: SourceMarks): ComponentChildren;
}

/** A block, drawn once for as long as its source and all that it depends on stay the same. */
export function KeptBlock({ block, scope, editing, marks, draw }: KeptBlockProps): ComponentChildren {
  const { context, dialect, background } = scope;
  const written = editing.source.slice(block.start, block.end);
  const inputs = [
    written,
    marks['data-gap'],
    // A fact's mark is told where it stands.
    written.includes(factTagName) && block.start,
    block.kind === 'heading' && block.id,
    // Cards share out their anchors over the whole page, and keep their own drawing.
    holdsCards(block) && block,
    editing.faults,
    dialect,
    background.join(),
    ...Object.values(context),
  ];
  return useMemo(
    () => draw(block, { ...scope, editing: { ...editing, marker: new SourceMarker(block.start) } }, marks),
    inputs,
  );
}

/** Gives each of a list of blocks a key that stays the same when others are added or removed round it. */
export function blockKeys(source: string): (block: Block) => string {
  const seen = new Map<string, number>();
  return (block) => {
    // A control goes by its opening tag, so that an edit inside it does not replace it.
    const end = block.kind === 'control' ? (block.arguments.at(-1) ?? block.nameSpan).end : block.end;
    const written = `${block.kind} ${source.slice(block.start, end)}`;
    const count = seen.get(written) ?? 0;
    seen.set(written, count + 1);
    return `${count} ${written}`;
  };
}

function holdsCards(block: Block): boolean {
  return pageControls({ blocks: [block] }).some(({ name }) => !controls.has(name) && embedViewOf(name).anchors);
}
