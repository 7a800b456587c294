/** What surrounds a page's content: breadcrumbs, the filter box, its outline, and links to the pages near it. */
import type { ComponentChildren, JSX } from 'preact';
import { cached } from '../cache.ts';
import { allBlocks, type Heading, type Page } from '../page/page.ts';
import type { GuideTreeEntry } from '../protocol/guide.ts';
import type { TextContext } from '../render/context.ts';
import { expandPage } from '../render/expand-page.ts';
import { inlinesText } from '../render/page-text.ts';
import { Icon, icons } from './icon.tsx';
import { entriesById, entriesOf, type Site, type SiteTree, trailTo } from './site.ts';
import type { Translate } from './translate.ts';

interface ArticleProps {
  readonly site: Site;
  readonly id: string;
  readonly title: string;
  /** Undefined when its file can't be read. */
  readonly page: Page | undefined;
  readonly context: TextContext;
  readonly tools?: ComponentChildren;
  readonly filter?: ComponentChildren;
  readonly children: ComponentChildren;
}

const fewestOutlined = 3;

export function Article({ site, id, title, page, context, tools, filter, children }: ArticleProps): JSX.Element {
  const headings = page ? headingsOf(page, context) : [];
  return (
    <div class="site-columns">
      <div class="site-sheet">
        <div class="site-page-top">
          <Breadcrumbs site={site} id={id} />
          {tools}
        </div>
        {filter}
        <article class="site-article">
          {!headings.some(({ level }) => level === 1) && <h1 class="pd-heading site-title">{title}</h1>}
          {page ? children : <p class="site-aside">{site.t('site-unreadable')}</p>}
        </article>
        <Subpages site={site} id={id} />
        <Neighbours site={site} id={id} />
      </div>
      {headings.length >= fewestOutlined && (
        <nav class="site-outline" aria-label={site.t('site-outline')}>
          <p class="site-caption">{site.t('site-outline')}</p>
          {headings.map((heading) => (
            <a href={`#${encodeURIComponent(heading.id)}`} data-level={heading.level}>
              {inlinesText(heading.inlines, context)}
            </a>
          ))}
        </nav>
      )}
    </div>
  );
}

interface FilterProps {
  readonly t: Translate;
  readonly value?: string;
  readonly status?: string;
  onInput?(query: string): void;
}

export function FilterBox({ t, value, status, onInput }: FilterProps): JSX.Element {
  return (
    <div class="site-filter site-scripted">
      <Icon path={icons.filter} />
      <input
        class="ui-input"
        type="search"
        aria-label={t('filter-label')}
        placeholder={t('filter-label')}
        autocomplete="off"
        spellcheck={false}
        value={value}
        onInput={onInput && ((event) => onInput(event.currentTarget.value))}
      />
      <output>{status}</output>
    </div>
  );
}

interface PlaceProps {
  readonly site: Site;
  readonly id: string;
}

function Breadcrumbs({ site, id }: PlaceProps): JSX.Element {
  return (
    <nav class="site-breadcrumbs" aria-label={site.t('site-breadcrumbs')}>
      <ol>
        <li>
          <a href={site.homeUrl}>{site.t('site-title')}</a>
        </li>
        {trailTo(site.tree, id).map((entry) =>
          entry.id === id ? (
            <li aria-current="page">{entry.title}</li>
          ) : (
            <li>
              <a href={site.linkTo(entry.id)}>{entry.title}</a>
            </li>
          ),
        )}
      </ol>
    </nav>
  );
}

function Subpages({ site, id }: PlaceProps): ComponentChildren {
  const children = entriesOf(site.tree, entriesById(site.tree).get(id)?.children ?? []);
  if (children.length === 0) return null;
  return (
    <nav class="site-subpages" aria-label={site.t('site-subpages')}>
      <p class="site-caption">{site.t('site-subpages')}</p>
      <ul>
        {children.map((child) => (
          <li>
            <a href={site.linkTo(child.id)}>{child.title}</a>
          </li>
        ))}
      </ul>
    </nav>
  );
}

function Neighbours({ site, id }: PlaceProps): ComponentChildren {
  const place = placesOf(site.tree).get(id);
  if (place === undefined || site.tree.entries.length < 2) return null;
  const link = (entry: GuideTreeEntry | undefined, rel: 'prev' | 'next'): ComponentChildren =>
    entry && (
      <a href={site.linkTo(entry.id)} rel={rel}>
        <small>{site.t(`site-${rel}`)}</small> {entry.title}
      </a>
    );
  return (
    <nav class="site-neighbours" aria-label={site.t('site-neighbours')}>
      {link(site.tree.entries[place - 1], 'prev')}
      {link(site.tree.entries[place + 1], 'next')}
    </nav>
  );
}

const placesOf = cached((tree: SiteTree) => new Map(tree.entries.map(({ id }, place) => [id, place])));

function headingsOf(page: Page, context: TextContext): Heading[] {
  return allBlocks(expandPage(page, context).blocks).filter(
    (block): block is Heading => block.kind === 'heading' && block.inlines.length > 0,
  );
}
