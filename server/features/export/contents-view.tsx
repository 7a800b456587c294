/** An exported site's front page: every entry, under its root. */
import type { ComponentChildren, JSX } from 'preact';
import { Notice } from '../../../shared/site/notice.tsx';
import { entriesOf, type Site } from '../../../shared/site/site.ts';

export function ContentsView({ site }: { readonly site: Site }): JSX.Element {
  const { t, tree } = site;
  if (tree.entries.length === 0) return <Notice title={t('state-empty')} />;
  return (
    <div class="site-sheet site-contents">
      <h1 class="pd-heading site-title">{t('site-title')}</h1>
      {entriesOf(tree, tree.roots).map(({ id, title, children }) => [
        <h2>
          <a href={site.linkTo(id)}>{title}</a>
        </h2>,
        drawList(site, children),
      ])}
      {tree.rules.length > 0 && <h2>{t('site-rules')}</h2>}
      {drawList(site, tree.rules)}
    </div>
  );
}

function drawList(site: Site, ids: readonly string[]): ComponentChildren {
  if (ids.length === 0) return null;
  return (
    <ul>
      {entriesOf(site.tree, ids).map(({ id, title, children }) => (
        <li>
          <a href={site.linkTo(id)}>{title}</a>
          {drawList(site, children)}
        </li>
      ))}
    </ul>
  );
}
