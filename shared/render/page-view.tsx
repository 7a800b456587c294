/**
 * The one renderer. Content reaches it only as text nodes and attribute values that Preact escapes, and as numbers in
 * styles, so nothing in a page can become markup, style or script.
 */
import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { palette } from '../markup/color.ts';
import { expandExtensions } from '../page/expand-extensions.ts';
import { answerTo, controlLookup, lookupKey } from '../page/lookup.ts';
import type { Block, Control, Heading, Page, Paragraph } from '../page/page.ts';
import type { RenderContext } from './context.ts';
import { argumentErrors } from './controls/arguments.ts';
import type { Scope, SourceMarks } from './controls/control-kind.ts';
import { controls } from './controls/controls.ts';
import type { EmbedProps, EmbedView } from './embeds/embed-view.ts';
import { embedViews } from './embeds/embed-views.ts';
import { drawError, drawInlines } from './inlines-view.tsx';

export function PageView({ page, context }: { readonly page: Page; readonly context: RenderContext }): JSX.Element {
  const scope = { context, background: palette.surface };
  return <div class="pd-page">{drawBlocks(expandExtensions(page, context.answers), scope)}</div>;
}

function drawBlocks(blocks: readonly Block[], scope: Scope): ComponentChildren {
  const groups: (Block | Paragraph[])[] = [];
  for (const block of blocks) {
    const last = groups.at(-1);
    if (block.kind !== 'item') groups.push(block);
    else if (Array.isArray(last)) last.push(block);
    else groups.push([block]);
  }
  return groups.map((group) =>
    Array.isArray(group) ? (
      <ul class="pd-list">{group.map((item) => drawBlock(item, scope))}</ul>
    ) : (
      drawBlock(group, scope)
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
        <li class="pd-text" {...marks}>
          {drawInlines(block, scope)}
        </li>
      );
    case 'paragraph':
      return (
        block.inlines.length > 0 && (
          <p class="pd-text" {...marks}>
            {drawInlines(block, scope)}
          </p>
        )
      );
    case 'heading':
      return drawHeading(block, scope);
  }
}

function drawHeading(heading: Heading, scope: Scope): ComponentChildren {
  const { context } = scope;
  const Level = `h${heading.level}` as const;
  const link = { href: `#${encodeURIComponent(heading.id)}`, 'aria-label': context.t('page-heading-link') };
  return (
    <Level class="pd-heading" id={heading.id || undefined} {...marksOf(heading, scope)}>
      {drawInlines(heading, scope)}
      {context.headingLinks && heading.id !== '' && <a class="pd-anchor" {...link} />}
    </Level>
  );
}

function drawControl(control: Control, scope: Scope): ComponentChildren {
  const kind = controls.get(control.name);
  if (!kind) return drawLookedUp(control, scope);
  const view = <kind.View control={control} scope={scope} marks={marksOf(control, scope)} draw={drawBlocks} />;
  const errors = argumentErrors(control, kind.arguments, kind.strict);
  return errors.length > 0 ? [drawBlocks(errors, scope), view] : view;
}

function drawLookedUp(control: Control, scope: Scope): ComponentChildren {
  const { context } = scope;
  const lookup = controlLookup(control);
  const answer = answerTo(lookup, context.answers);
  const view = embedViews.get(control.name);
  const marks = marksOf(control, scope);
  const children = drawBlocks(control.children, scope);
  if (answer?.kind === 'error' || (view && answer?.kind === 'embed')) {
    return (
      <div key={lookupKey(lookup)} class="pd-embed" {...marks}>
        {answer.kind === 'error'
          ? drawError(answer.message, context)
          : view && <KeptEmbed view={view} data={answer.data} sheetUrl={context.sheetUrl} />}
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

/** One embed can be thousands of elements, which a keystroke elsewhere in the page must not draw again. */
function KeptEmbed({ view, data, sheetUrl }: EmbedProps<unknown> & { readonly view: EmbedView }): JSX.Element {
  return useMemo(() => <view.View data={data} sheetUrl={sheetUrl} />, [view, data, sheetUrl]);
}

function marksOf({ start, end }: Block, { context }: Scope): SourceMarks | undefined {
  return context.sourceOffsets ? { 'data-start': start, 'data-end': end } : undefined;
}
