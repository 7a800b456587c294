/** The static site as files in memory. The first language is at its root, and each other in a folder of its own. */
import { problemDiagnostic } from '../../../shared/diagnose/diagnose-page.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import type { Problem } from '../../../shared/page/page.ts';
import { parsePage } from '../../../shared/page/parse-page.ts';
import type { SearchDocument } from '../../../shared/protocol/guide.ts';
import { expandPage } from '../../../shared/render/expand-page.ts';
import { pageSections } from '../../../shared/render/page-text.ts';
import { PageView } from '../../../shared/render/page-view.tsx';
import { Article, FilterBox } from '../../../shared/site/article.tsx';
import { type SearchData, searchFile, searchGlobal } from '../../../shared/site/search-file.ts';
import { siteTree } from '../../../shared/site/site.ts';
import { finish } from '../../base/resumable.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { answersFor, dictionaryFor } from '../../guide/audience/audience.ts';
import { entryTitle } from '../../guide/pages/entry-titles.ts';
import { type GuideEntry, guideOf } from '../../guide/pages/guide.ts';
import { type AnsweredPage, GuideBudget } from '../../guide/pages/guide-budget.ts';
import { guideTree } from '../../guide/pages/guide-tree.ts';
import { renderContext } from '../../guide/pages/render-context.ts';
import { entryDocuments } from '../../guide/pages/search-documents.ts';
import { ContentsView } from './contents-view.tsx';
import { CreditsView } from './credits-view.tsx';
import { FileNames } from './file-names.ts';
import type { SiteFiles } from './plan-changes.ts';
import { siteAssets, siteStrings } from './site-assets.ts';
import { SiteSprites } from './site-sprites.ts';
import { type Edition, siteFile, staticPage } from './static-page.tsx';
import type { Progress } from './write-site.ts';

const noPage = parsePage('');

/**
 * @param locales The first is the site's own.
 * @param report Is told of each page that a limit cut short or left out.
 */
export function buildSite(
  snapshot: Snapshot,
  locales: readonly string[],
  progress?: Progress,
  report?: (problem: Diagnostic) => void,
): SiteFiles {
  const files = new Map<string, Buffer>();
  // Always LF, so that the next export can tell line ends that git converted from a person's edit.
  const add = (path: string, text: string): void => void files.set(path, Buffer.from(text.replaceAll('\r\n', '\n')));
  for (const [path, text] of siteAssets()) add(path, text);
  add(siteFile.data, `${dictionaryFor('reader', snapshot).serialised.body()}\n`);

  const names = new FileNames(['index', 'credits']);
  const pages = [...guideOf(snapshot).entries.values()].map((entry) => ({
    entry,
    file: `${names.stemFor(entry.id)}.html`,
  }));
  const urls = new Map(pages.map(({ entry, file }) => [entry.id, encodeURI(file)]));
  const folders = new Map(locales.map((locale, index) => [locale, index === 0 ? '' : `${locale}/`]));
  const strings = siteStrings();
  const sprites = new SiteSprites(snapshot);
  let done = 0;

  for (const [locale, folder] of folders) {
    const edition: Edition = {
      tree: siteTree(guideTree(snapshot, locale)),
      t: strings.translator(locale),
      homeUrl: siteFile.index,
      linkTo: (id) => urls.get(id) ?? siteFile.index,
      root: folder === '' ? '' : '../',
      folders,
      closedEntries: new Map(),
    };
    const budget = new GuideBudget(snapshot, locale);
    const sections = pages.flatMap(({ entry, file }) => {
      const drawn = drawEntry(snapshot, edition, entry, finish(budget.take(entry)), sprites);
      add(folder + file, drawn.html);
      progress?.('Drawing pages', ++done, pages.length * folders.size);
      if (drawn.overflow && entry.file) report?.(problemDiagnostic(drawn.overflow, entry.file.lines));
      return drawn.sections;
    });
    if (budget.diagnostic) report?.(budget.diagnostic);
    add(folder + siteFile.index, contentsPage(edition));
    add(folder + siteFile.credits, creditsPage(edition, sprites));
    add(folder + searchFile, searchScript({ sections, urls: [...urls] }));
  }
  return new Map([...sprites.files(), ...files]);
}

function drawEntry(
  snapshot: Snapshot,
  edition: Edition,
  entry: GuideEntry,
  answered: AnsweredPage | undefined,
  sprites: SiteSprites,
): { html: string; sections: SearchDocument[]; overflow: Problem | undefined } {
  const { id, filterEnabled } = entry;
  const { locale } = edition.tree;
  const title = entryTitle(snapshot, entry, locale);
  const page = answered?.page;
  const context = renderContext(snapshot, page ?? noPage, locale, {
    answers: answersFor('reader', answered?.answers ?? {}),
    valueAt: (path) => dictionaryFor('reader', snapshot).get(path),
    linkTo: edition.linkTo,
    sheetUrl: (sheet) => edition.root + sprites.urlOf(sheet),
    headingLinks: true,
    quietErrors: true,
  });
  const filter = filterEnabled && <FilterBox t={edition.t} />;
  const children = (
    <Article site={edition} id={id} title={title} page={page} context={context} filter={filter}>
      {page && <PageView page={page} context={context} />}
    </Article>
  );
  return {
    html: staticPage({ edition, url: edition.linkTo(id), title, entryId: id, children }),
    sections: entryDocuments(id, title, page ? pageSections(page, context) : []),
    overflow: page && expandPage(page, context).overflow,
  };
}

function contentsPage(edition: Edition): string {
  return staticPage({ edition, url: siteFile.index, children: <ContentsView site={edition} /> });
}

function creditsPage(edition: Edition, sprites: SiteSprites): string {
  const children = <CreditsView edition={edition} works={sprites.works()} />;
  return staticPage({ edition, url: siteFile.credits, title: edition.t('credits-title'), children });
}

function searchScript(data: SearchData): string {
  return `window.${searchGlobal} = ${JSON.stringify(data)};\n`;
}
