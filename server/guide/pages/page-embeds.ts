/** The embeds that pages show. */

import { answerTo, controlLookup } from '../../../shared/page/lookup.ts';
import type { Control } from '../../../shared/page/page.ts';
import { pageControls } from '../../../shared/page/page-uses.ts';
import type { EmbedView } from '../../../shared/render/embeds/embed-view.ts';
import { expandPage } from '../../../shared/render/expand-page.ts';
import { viewOfAnswer } from '../../../shared/render/picture-view.tsx';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { pageOf } from './parsed-page.ts';
import { renderContext } from './render-context.ts';

interface PageEmbed {
  /** One that an extension made has the span of the extension's control. */
  readonly control: Control;
  readonly view: EmbedView;
  readonly data: unknown;
}

/** Embeds with nothing to show are left out. */
export function pageEmbeds(snapshot: Snapshot, file: SourceFile, locale: string): PageEmbed[] {
  const page = pageOf(snapshot, file);
  const context = renderContext(snapshot, page, locale);
  return pageControls(expandPage(page, context)).flatMap((control) => {
    const answer = answerTo(controlLookup(control), context.answers);
    return answer?.kind === 'embed' ? [{ control, view: viewOfAnswer(control.name, answer), data: answer.data }] : [];
  });
}
