/** One HTML file of an exported site: the shared frame, with every link relative and nothing that needs a script. */
import { posix } from 'node:path';
import type { ComponentChildren, JSX } from 'preact';
import { jsxTemplate } from 'preact/jsx-runtime';
import { renderToString } from 'preact-render-to-string';
import { Frame, SearchButton } from '../../../shared/site/frame.tsx';
import { Icon, icons } from '../../../shared/site/icon.tsx';
import { searchFile } from '../../../shared/site/search-file.ts';
import { type Site, startsOpen, trailTo } from '../../../shared/site/site.ts';
import { localeName } from '../../../shared/site/translate.ts';
import { TreeView } from '../../../shared/site/tree-view.tsx';

/** The site in one language. */
export interface Edition extends Site {
  /** From its pages up to the site's root: empty, or `../`. */
  readonly root: string;
  /** By language, this one included: the folder of its pages, from the site's root. */
  readonly folders: ReadonlyMap<string, string>;
  /** By id: the HTML of each entry of the tree as it stands closed, which it does on nearly every page. */
  readonly closedEntries: Map<string, string>;
}

interface StaticPageProps {
  readonly edition: Edition;
  /** Its own URL within the edition. */
  readonly url: string;
  readonly title?: string;
  readonly entryId?: string;
  readonly children: ComponentChildren;
}

export const siteFile = {
  index: 'index.html',
  credits: 'credits.html',
  data: 'data.json',
  styles: 'site.css',
  script: 'site.js',
  icon: 'favicon.svg',
} as const;

/** Whether a file holds the guidebook's text or values, as opposed to the site's look. */
export function showsContent(path: string): boolean {
  return path.endsWith('.html') || path === siteFile.data || posix.basename(path) === searchFile;
}

/** `'self'` does not cover a page's neighbours on a disk in every browser. */
const policy =
  "default-src 'none'; script-src 'self' file:; style-src 'self' file: 'unsafe-inline'; img-src 'self' file:; base-uri 'none'";

/** Past this, the whole tree on every page would make the site grow with the square of its pages. */
const mostInWholeTree = 500;

export function staticPage({ edition, url, title, entryId, children }: StaticPageProps): string {
  const { t, tree, root } = edition;
  const tools = [<SearchButton t={t} />, edition.folders.size > 1 && <LanguageLinks edition={edition} url={url} />];
  const html = renderToString(
    <html lang={tree.locale || 'en'}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="theme-color" content="#15171c" />
        <meta http-equiv="Content-Security-Policy" content={policy} />
        <title>{title === undefined ? t('site-title') : `${title} · ${t('site-title')}`}</title>
        <link rel="icon" href={root + siteFile.icon} />
        <link rel="stylesheet" href={root + siteFile.styles} />
        <noscript>
          <style>{'.site .site-scripted{display:none}'}</style>
        </noscript>
        <script defer src={root + siteFile.script} />
      </head>
      <body>
        <Frame t={t} homeUrl={edition.homeUrl} tools={tools} sidebar={<Sidebar edition={edition} entryId={entryId} />}>
          {children}
        </Frame>
      </body>
    </html>,
  );
  return `<!doctype html>\n${html}\n`;
}

function Sidebar({ edition, entryId }: Pick<StaticPageProps, 'edition' | 'entryId'>): JSX.Element {
  const { t, tree, root, closedEntries } = edition;
  const trail = new Set(trailTo(tree, entryId).map(({ id }) => id));
  const isOpen = (id: string): boolean => startsOpen(tree) || trail.has(id);
  const reuseClosed = (id: string, draw: () => JSX.Element): JSX.Element => {
    const html = closedEntries.get(id) ?? renderToString(draw());
    closedEntries.set(id, html);
    return jsxTemplate([html]);
  };
  return (
    <>
      <TreeView
        reuseClosed={reuseClosed}
        site={edition}
        currentId={entryId}
        isOpen={isOpen}
        abridged={tree.entries.length > mostInWholeTree}
      />
      <div class="site-colophon">
        <a class="ui-button ui-quiet" href={siteFile.credits}>
          {t('credits-title')}
        </a>
        <a class="ui-button ui-quiet" href={root + siteFile.data}>
          {t('export-data')}
        </a>
      </div>
    </>
  );
}

function LanguageLinks({ edition, url }: Pick<StaticPageProps, 'edition' | 'url'>): JSX.Element {
  const { t, tree, root, folders } = edition;
  const all = [...folders.keys()];
  return (
    <details class="site-language">
      <summary class="ui-button ui-quiet" title={t('site-language')}>
        <Icon path={icons.globe} />
        <span class="ui-label">{localeName(tree.locale, all)}</span>
      </summary>
      <div class="ui-popup">
        {[...folders].map(([locale, folder]) => (
          <a class="ui-button ui-quiet" href={root + folder + url} lang={locale} aria-current={locale === tree.locale}>
            {localeName(locale, all)}
          </a>
        ))}
      </div>
    </details>
  );
}
