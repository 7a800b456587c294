/** What the renderer needs when the server is its host. */
import { readFileSync } from 'node:fs';
import { FluentBundle, FluentResource } from '@fluent/bundle';
import { lazy } from '../../../shared/memoize.ts';
import type { Page } from '../../../shared/page/page.ts';
import type { RenderContext } from '../../../shared/render/context.ts';
import { sheetPath } from '../../../shared/render/embeds/embed-view.ts';
import { packageFile } from '../../base/package-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { renderedPage } from './rendered-page.ts';

const english = lazy(() => loadStrings('en-US'));
const stringsByLanguage = new Map([['ru', lazy(() => loadStrings('ru-RU'))]]);

/** Links and sprites are addressed as files beside the page, unless `overrides` says otherwise. */
export function renderContext(
  snapshot: Snapshot,
  page: Page,
  locale: string,
  overrides: Partial<RenderContext> = {},
): RenderContext {
  const strings = stringsByLanguage.get(locale.split('-')[0] ?? '') ?? english;
  return {
    answers: overrides.answers ?? renderedPage(snapshot, page, locale).result().answers,
    locale,
    valueAt: (path) => snapshot.dictionary.get(path),
    t(id, args) {
      const pattern = strings().getMessage(id)?.value;
      return pattern ? strings().formatPattern(pattern, args, []) : id;
    },
    linkTo: (id) => `${encodeURIComponent(id)}.html`,
    sheetUrl: sheetPath,
    ...overrides,
  };
}

function loadStrings(locale: string): FluentBundle {
  const bundle = new FluentBundle(locale, { useIsolating: false });
  bundle.addResource(new FluentResource(readFileSync(packageFile(`shared/render/strings/${locale}.ftl`), 'utf8')));
  return bundle;
}
