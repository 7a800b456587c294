/** The view for each embed control. server/embeds/embeds.ts has the matching table that makes their data. */
import type { EmbedView } from './embed-view.ts';

export const embedViews: ReadonlyMap<string, EmbedView> = new Map<string, EmbedView>([]);
