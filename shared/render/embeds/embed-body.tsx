/** Draws embeds within a page: each anchor stands once, and a link stays on the page if its card is there. */
import { type ComponentChildren, createContext, type JSX } from 'preact';
import { useContext, useMemo } from 'preact/hooks';
import { answerTo, controlLookup } from '../../page/lookup.ts';
import type { Block, Control } from '../../page/page.ts';
import { pageControls } from '../../page/page-uses.ts';
import type { RenderContext } from '../context.ts';
import type { Placement } from './embed-view.ts';
import { embedViewOf } from './embed-views.ts';

interface Scope {
  readonly context: RenderContext;
  /** For each anchor on the page, the first control that has it. */
  readonly owners: ReadonlyMap<string, Control>;
  /** Equal for two versions of a page that have the same anchors. */
  readonly allAnchors: string;
}

const PageScope = createContext<Scope | undefined>(undefined);

interface ScopeProps {
  /** The whole page's, with extensions expanded. */
  readonly blocks: readonly Block[];
  readonly context: RenderContext;
  readonly children: ComponentChildren;
}

export function EmbedScope({ blocks, context, children }: ScopeProps): JSX.Element {
  const owners = new Map<string, Control>();
  for (const control of pageControls({ blocks })) {
    const view = embedViewOf(control.name);
    const answer = view.anchors && answerTo(controlLookup(control), context.answers);
    if (answer?.kind !== 'embed' || answer.view === 'picture') continue;
    for (const anchor of view.anchors?.(answer.data) ?? []) if (!owners.has(anchor)) owners.set(anchor, control);
  }
  const scope = { context, owners, allAnchors: [...owners.keys()].join() };
  return <PageScope.Provider value={scope}>{children}</PageScope.Provider>;
}

export function EmbedBody({ control, data }: { readonly control: Control; readonly data: unknown }): JSX.Element {
  const scope = useContext(PageScope);
  if (!scope) throw new Error('EmbedBody must be inside an EmbedScope.');
  const { context, owners, allAnchors } = scope;
  const view = embedViewOf(control.name);
  const placement: Placement = {
    ownsAnchor: (anchor) => owners.get(anchor) === control,
    urlOf: ({ entry, anchor }) => `${owners.has(anchor) ? '' : context.linkTo(entry)}#${encodeURIComponent(anchor)}`,
    selfLinkLabel: context.headingLinks ? context.t('page-heading-link') : undefined,
  };
  const ownAnchors = view.anchors?.(data).filter(placement.ownsAnchor).join();
  // One embed can be thousands of elements, which a keystroke elsewhere in the page must not draw again.
  return useMemo(
    () => <view.View data={data} sheetUrl={context.sheetUrl} placement={placement} />,
    [view, data, context.sheetUrl, context.linkTo, ownAnchors, view.anchors && allAnchors],
  );
}
