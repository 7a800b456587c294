/** Builds embeds over files given inline. */

import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { finish } from '../../server/base/resumable.ts';
import { loadSnapshot } from '../../server/game/snapshot/build-snapshot.ts';
import type { EmbedProblem } from '../../server/guide/embeds/embed.ts';
import { embedFor } from '../../server/guide/embeds/embeds.ts';
import { liveSheetUrl, type PrototypeName } from '../../shared/render/embeds/embed-view.ts';
import { embedViewOf } from '../../shared/render/embeds/embed-views.ts';
import { type Files, tempProject } from './temp-project.ts';

interface Shown {
  readonly data: unknown;
  readonly problems: readonly EmbedProblem[];
  readonly text?: string;
  readonly html?: string;
  readonly prototypes?: readonly PrototypeName[];
}

type Show = (control: string, args?: Record<string, string>, locale?: string) => Shown;

export async function embedsOver(files: Files): Promise<Show> {
  const snapshot = await loadSnapshot(tempProject(files));
  return (control, args = {}, locale = 'en-US') => {
    const [embed, view] = [embedFor(snapshot, control), embedViewOf(control)];
    if (!embed) throw new Error(`${control} is no embed`);
    const { data, problems } = finish(embed.build(new Map(Object.entries(args)), snapshot, locale));
    if (data === undefined) return { data, problems };
    const sent: unknown = JSON.parse(JSON.stringify(data));
    const html = render(h(view.View, { data: sent, sheetUrl: liveSheetUrl }));
    return { data: sent, problems, html, text: view.text(sent), prototypes: view.prototypes(sent) };
  };
}
