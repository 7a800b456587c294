/** Under the pointer: a tag's or a fact's value and where it comes from, or what an id or a link names. */
import type { Extension } from '@codemirror/state';
import { hoverTooltip, type TooltipView } from '@codemirror/view';
import { type ComponentChildren, type JSX, render } from 'preact';
import type { Hover } from '../../../../shared/protocol/language.ts';
import { t } from '../../strings.ts';
import { OriginList } from '../origin/origin-view.tsx';
import type { LanguageService } from './language-service.ts';

export function hoverCards(service: LanguageService): Extension {
  return hoverTooltip(
    async ({ state }, position, side) => {
      const hover = (await service.inspect(state.doc, side < 0 ? Math.max(position - 1, 0) : position))?.hover;
      if (!hover) return null;
      return { pos: hover.start, end: hover.end, create: () => drawn(<HoverCard hover={hover} />) };
    },
    { hideOnChange: true },
  );
}

/** An element for CodeMirror to place, whose content Preact keeps. */
export function drawn(content: ComponentChildren): Required<Pick<TooltipView, 'dom' | 'destroy'>> {
  const dom = document.createElement('div');
  render(content, dom);
  return { dom, destroy: () => render(null, dom) };
}

export function Verdict({ verdict }: Pick<Hover, 'verdict'>): ComponentChildren {
  return (
    verdict && <span class={`ui-badge desk-verdict-badge desk-fact-${verdict}`}>{t(`desk-verdict-${verdict}`)}</span>
  );
}

function HoverCard({ hover }: { readonly hover: Hover }): JSX.Element {
  const { subject, name, value, type, verdict, reason, origins } = hover;
  return (
    <div class="desk-hover">
      <p class="desk-hover-title">
        {value !== undefined && <b>{value}</b>}
        {type && <span class="desk-type">{type}</span>}
        {name && <span>{name}</span>}
        <Verdict verdict={verdict} />
      </p>
      <code class="desk-hover-subject">{subject}</code>
      {reason && <p class="desk-caution">{reason}</p>}
      <OriginList origins={origins} />
    </div>
  );
}
