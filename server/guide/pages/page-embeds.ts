/** The embeds that pages show. */
import { expandExtensions } from '../../../shared/page/expand-extensions.ts';
import { answerTo, controlLookup } from '../../../shared/page/lookup.ts';
import type { Control } from '../../../shared/page/page.ts';
import { pageControls } from '../../../shared/page/page-uses.ts';
import type { EmbedView } from '../../../shared/render/embeds/embed-view.ts';
import { embedViews } from '../../../shared/render/embeds/embed-views.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { pageAnswers } from './page-payload.ts';
import { pageOf } from './parsed-page.ts';

interface PageEmbed {
  /** One that an extension made has the span of the extension's control. */
  readonly control: Control;
  readonly view: EmbedView;
  readonly data: unknown;
}

/** Embeds with nothing to show are left out. */
export function pageEmbeds(snapshot: Snapshot, file: SourceFile, locale: string): PageEmbed[] {
  const page = pageOf(snapshot, file);
  const answers = pageAnswers(snapshot, page, locale);
  return pageControls({ blocks: expandExtensions(page, answers) }).flatMap((control) => {
    const view = embedViews.get(control.name);
    const answer = view && answerTo(controlLookup(control), answers);
    return view && answer?.kind === 'embed' ? [{ control, view, data: answer.data }] : [];
  });
}
