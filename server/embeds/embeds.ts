/** The unit for each embed control. shared/render/embeds/embed-views.ts has the matching table of views. */
import type { Embed } from './embed.ts';

export const embeds: ReadonlyMap<string, Embed> = new Map<string, Embed>([]);
