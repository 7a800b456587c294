/** The view for each embed control. server/guide/embeds/embeds.ts has the table that makes their data. */
import { cardsView } from './cards.tsx';
import type { EmbedView } from './embed-view.ts';
import { entityView } from './entity.tsx';

/** For a control whose answer is an embed. All but one show cards, and so do a fork's own. */
export function embedViewOf(control: string): EmbedView {
  return control === 'GuideEntityEmbed' ? entityView : cardsView;
}
