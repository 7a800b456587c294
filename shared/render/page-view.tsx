/**
 * The one renderer. Content reaches it only as text nodes and attribute values that Preact escapes, and as numbers in
 * styles, so nothing in a page can become markup, style or script.
 */
import { type ComponentChildren, Fragment, type JSX } from 'preact';
import { palette } from '../markup/color.ts';
import { answerTo, controlLookup, explained, lookupKey } from '../page/lookup.ts';
import type { Block, Control, Heading, Page, Paragraph } from '../page/page.ts';
import type { Answer } from '../protocol/guide.ts';
import type { RenderContext } from './context.ts';
import type { Scope, SourceMarks } from './controls/control-kind.ts';
import { controls } from './controls/controls.ts';
import { controlErrors } from './controls/signatures.ts';
import { EmbedBody, EmbedScope } from './embeds/embed-body.tsx';
import { expandPage } from './expand-page.ts';
import { drawError, drawInlines } from './inlines-view.tsx';
import { blockKeys, KeptInlines } from './kept-blocks.tsx';
import { type PictureData, pictureView } from './picture-view.tsx';

export function PageView({ page, context }: { readonly page: Page; readonly context: RenderContext }): JSX.Element {
  const { blocks } = expandPage(page, context);
  return (
    <div class="pd-page">
      <EmbedScope blocks={blocks} context={context}>
        {drawBlocks(blocks, { context, dialect: page.dialect, background: palette.surface })}
      </EmbedScope>
    </div>
  );
}

function drawBlocks(blocks: readonly Block[], scope: Scope): ComponentChildren {
  const groups: (Block | Paragraph[])[] = [];
  for (const block of blocks) {
    const last = groups.at(-1);
    if (block.kind !== 'item') groups.push(block);
    else if (Array.isArray(last)) last.push(block);
    else groups.push([block]);
  }
  const keyOf = scope.context.sourceOffsets ? blockKeys() : undefined;
  const draw = (block: Block): ComponentChildren =>
    keyOf ? <Fragment key={keyOf(block)}>{drawBlock(block, scope)}</Fragment> : drawBlock(block, scope);
  let lists = 0;
  return groups.map((group) =>
    Array.isArray(group) ? (
      <ul key={lists++} class="pd-list">
        {group.map(draw)}
      </ul>
    ) : (
      draw(group)
    ),
  );
}

function drawBlock(block: Block, scope: Scope): ComponentChildren {
  const marks = marksOf(block, scope);
  switch (block.kind) {
    case 'control':
      return drawControl(block, scope);
    case 'problem':
      return <div {...marks}>{drawError(block.message, scope.context)}</div>;
    case 'item':
      return (
        <li class={block.indented ? 'pd-text pd-indented' : 'pd-text'} {...marks}>
          {drawText(block, scope)}
        </li>
      );
    case 'paragraph':
      return (
        block.inlines.length > 0 && (
          <p class="pd-text" {...marks}>
            {drawText(block, scope)}
          </p>
        )
      );
    case 'heading':
      return drawHeading(block, scope);
  }
}

function drawText(block: Heading | Paragraph, scope: Scope): ComponentChildren {
  return scope.context.sourceOffsets ? <KeptInlines block={block} scope={scope} /> : drawInlines(block, scope);
}

function drawHeading(heading: Heading, scope: Scope): ComponentChildren {
  const { context } = scope;
  const Level = `h${Math.min(heading.level, 6)}` as 'h1';
  const link = { href: `#${encodeURIComponent(heading.id)}`, 'aria-label': context.t('page-heading-link') };
  return (
    <Level class="pd-heading" id={heading.id} {...marksOf(heading, scope)}>
      {drawText(heading, scope)}
      {context.headingLinks && <a class="pd-anchor" {...link} />}
    </Level>
  );
}

function drawControl(control: Control, scope: Scope): ComponentChildren {
  const kind = controls.get(control.name);
  if (!kind) return drawLookedUp(control, scope);
  const view = <kind.View control={control} scope={scope} marks={marksOf(control, scope)} draw={drawBlocks} />;
  const errors = controlErrors(control, scope.dialect);
  return errors.length > 0 ? [drawBlocks(errors, scope), view] : view;
}

function drawLookedUp(control: Control, scope: Scope): ComponentChildren {
  const { context } = scope;
  const lookup = controlLookup(control);
  const answer = answerTo(lookup, context.answers);
  const marks = marksOf(control, scope);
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

function marksOf({ start, end }: Block, { context }: Scope): SourceMarks | undefined {
  return context.sourceOffsets ? { 'data-start': start, 'data-end': end } : undefined;
}
