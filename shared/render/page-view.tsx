/**
 * The one renderer. Content reaches it only as text nodes and attribute values that Preact escapes, and as numbers in
 * styles, so nothing in a page can become markup, style or script.
 */
import type { ComponentChildren, JSX } from 'preact';
import { palette } from '../markup/color.ts';
import { answerTo, controlLookup, explained, lookupKey } from '../page/lookup.ts';
import type { Block, Control, Heading, Page, Paragraph } from '../page/page.ts';
import type { Answer } from '../protocol/guide.ts';
import type { RenderContext } from './context.ts';
import type { Scope } from './controls/control-kind.ts';
import { controls } from './controls/controls.ts';
import { controlErrors } from './controls/signatures.ts';
import { EmbedBody, EmbedScope } from './embeds/embed-body.tsx';
import { expandPage } from './expand-page.ts';
import { drawError, drawInlines } from './inlines-view.tsx';
import { blockKeys, KeptBlock } from './kept-block.tsx';
import { type PictureData, pictureView } from './picture-view.tsx';
import { SourceMarker, type SourceMarks } from './source-marks.ts';

export function PageView({ page, context }: { readonly page: Page; readonly context: RenderContext }): JSX.Element {
  const { blocks, overflow } = expandPage(page, context);
  const faults = [overflow?.start, ...page.problems.map(({ message }) => message)].join();
  const editing = context.sourceOffsets ? { source: page.source, faults, marker: new SourceMarker(0) } : undefined;
  return (
    <div class="pd-page">
      <EmbedScope blocks={blocks} context={context}>
        {drawBlocks(blocks, { context, dialect: page.dialect, background: palette.surface, editing })}
      </EmbedScope>
    </div>
  );
}

function drawBlocks(blocks: readonly Block[], scope: Scope): ComponentChildren {
  const groups: (Block | Paragraph[])[] = [];
  for (const block of blocks) {
    const last = groups.at(-1);
    if (block.kind === 'control' && controls.has(block.name))
      groups.push(...controlErrors(block, scope.dialect), block);
    // An empty paragraph draws nothing, but ends a list.
    else if (block.kind === 'paragraph' && block.inlines.length === 0) groups.push([]);
    else if (block.kind !== 'item') groups.push(block);
    else if (Array.isArray(last) && last.length > 0) last.push(block);
    else groups.push([block]);
  }
  const draw = blockDrawer(scope);
  let lists = 0;
  return groups.map((group) => {
    if (!Array.isArray(group)) return draw(group);
    return (
      group.length > 0 && (
        <ul key={lists++} class="pd-list">
          {group.map(draw)}
        </ul>
      )
    );
  });
}

function blockDrawer(scope: Scope): (block: Block) => ComponentChildren {
  const { editing } = scope;
  if (!editing) return (block) => drawBlock(block, scope);
  const keyOf = blockKeys(editing.source);
  return (block) => (
    <KeptBlock
      key={keyOf(block)}
      block={block}
      scope={scope}
      editing={editing}
      marks={editing.marker.next(block)}
      draw={drawBlock}
    />
  );
}

function drawBlock(block: Block, scope: Scope, marks?: SourceMarks): ComponentChildren {
  switch (block.kind) {
    case 'control':
      return (
        controls.get(block.name)?.View({ control: block, scope, marks, draw: drawBlocks }) ??
        drawLookedUp(block, scope, marks)
      );
    case 'problem':
      return <div {...marks}>{drawError(block.message, scope.context)}</div>;
    case 'item':
      return (
        <li class={block.indented ? 'pd-text pd-indented' : 'pd-text'} {...marks}>
          {drawInlines(block, scope)}
        </li>
      );
    case 'paragraph':
      return (
        <p class="pd-text" {...marks}>
          {drawInlines(block, scope)}
        </p>
      );
    case 'heading':
      return drawHeading(block, scope, marks);
  }
}

function drawHeading(heading: Heading, scope: Scope, marks: SourceMarks | undefined): ComponentChildren {
  const { context } = scope;
  const Level = `h${Math.min(heading.level, 6)}` as 'h1';
  const link = { href: `#${encodeURIComponent(heading.id)}`, 'aria-label': context.t('page-heading-link') };
  return (
    <Level class="pd-heading" id={heading.id} {...marks}>
      {drawInlines(heading, scope)}
      {context.headingLinks && <a class="pd-anchor" {...link} />}
    </Level>
  );
}

function drawLookedUp(control: Control, scope: Scope, marks: SourceMarks | undefined): ComponentChildren {
  const { context } = scope;
  const lookup = controlLookup(control);
  const answer = answerTo(lookup, context.answers);
  const children = drawBlocks(control.children, scope);
  if (answer?.kind === 'error' || answer?.kind === 'embed') {
    return (
      <div key={lookupKey(lookup)} class="pd-embed" {...marks}>
        {answer.kind === 'error' ? drawError(explained(answer), context) : drawEmbed(control, answer, context)}
        {children}
      </div>
    );
  }
  return (
    <div class="pd-placeholder" aria-busy={answer ? undefined : true} {...marks}>
      <small>{answer ? context.t('page-unknown-control', { name: control.name }) : control.name}</small>
      {children}
    </div>
  );
}

function drawEmbed(
  control: Control,
  { view, data }: Extract<Answer, { kind: 'embed' }>,
  { sheetUrl }: RenderContext,
): JSX.Element {
  if (view === 'picture') return <pictureView.View data={data as PictureData} sheetUrl={sheetUrl} />;
  return <EmbedBody control={control} data={data} />;
}
