/** A page as readers will see it, for an editor to show beside its source. It needs no other file. */
import { renderToString } from 'preact-render-to-string';
import { PageView } from '../../../shared/render/page-view.tsx';
import { entryTitle } from '../../guide/pages/entry-titles.ts';
import { guideOf } from '../../guide/pages/guide.ts';
import { pageStyles } from '../../guide/pages/page-html.tsx';
import { findPage } from '../../guide/pages/pages.ts';
import { pageOf } from '../../guide/pages/parsed-page.ts';
import { renderContext } from '../../guide/pages/render-context.ts';
import { sheetDataUrl } from '../../guide/sprites/textures.ts';
import type { PageDocument } from './page-document.ts';

export interface Preview {
  readonly title: string;
  readonly html: string;
  readonly styles: string;
}

/** @param urlOf Gives the address that a link to another page should have, from the path of its file. */
export function preview({ snapshot, file, locale }: PageDocument, urlOf: (path: string) => string): Preview {
  const page = pageOf(snapshot, file);
  const context = renderContext(snapshot, page, locale, {
    sheetUrl: (sheet) => sheetDataUrl(snapshot, sheet),
    linkTo(id) {
      const target = guideOf(snapshot).entries.get(id)?.file;
      return target ? urlOf(target.path) : '#';
    },
  });
  const entry = findPage(snapshot, file.path);
  return {
    title: entry ? entryTitle(snapshot, entry, locale) : file.path,
    html: renderToString(<PageView page={page} context={context} />),
    styles: pageStyles(),
  };
}
