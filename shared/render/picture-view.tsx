/** What a fork's own control that shows a texture is drawn as. */
import type { Answer } from '../protocol/guide.ts';
import type { EmbedView } from './embeds/embed-view.ts';
import { embedViewOf } from './embeds/embed-views.ts';
import { type Picture, PictureView, pictureSheets } from './embeds/picture.tsx';

export interface PictureData {
  readonly picture: Picture;
  readonly scale: number;
  /** The name of its file or state, for those who can't see it. */
  readonly label: string;
}

export const pictureView: EmbedView<PictureData> = {
  View: ({ data, sheetUrl }) => (
    <div class="pd-texture">
      <PictureView {...data} sheetUrl={sheetUrl} />
    </div>
  ),
  text: () => '',
  sheets: ({ picture }) => pictureSheets(picture),
  prototypes: () => [],
};

export function viewOfAnswer(control: string, { view }: Extract<Answer, { kind: 'embed' }>): EmbedView {
  return view === 'picture' ? pictureView : embedViewOf(control);
}
