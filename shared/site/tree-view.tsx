/** The tree of entries, as links and disclosures, which work without a script. */
import type { ComponentChildren, JSX } from 'preact';
import type { GuideTreeEntry } from '../protocol/guide.ts';
import { entriesOf, type Site } from './site.ts';

export interface TreeProps {
  readonly site: Site;
  readonly currentId: string | undefined;
  isOpen(id: string): boolean;
  onToggle?(id: string, open: boolean): void;
  /** For a tree too large to repeat on every page: leaves out closed branches, and far entries of a long list. */
  readonly abridged?: boolean;
  /** Lets many pages share one drawing of a closed entry, with all that is below it. */
  reuseClosed?(id: string, draw: () => JSX.Element): JSX.Element;
}

const mostInAbridgedList = 30;

export function TreeView(props: TreeProps): JSX.Element {
  const { tree, t } = props.site;
  return (
    <div class="site-tree">
      {drawList(tree.roots, props)}
      {tree.rules.length > 0 && <p class="site-caption">{t('site-rules')}</p>}
      {drawList(tree.rules, props)}
    </div>
  );
}

function drawList(ids: readonly string[], props: TreeProps): ComponentChildren {
  const { tree, t, homeUrl } = props.site;
  const shown = props.abridged ? aroundOpenEntry(ids, props) : ids;
  return (
    ids.length > 0 && (
      <ul>
        {entriesOf(tree, shown).map((entry) => drawOrReuse(entry, props))}
        {shown.length < ids.length && (
          <li>
            <a class="site-tree-more" href={homeUrl}>
              {t('site-more', { count: ids.length - shown.length })}
            </a>
          </li>
        )}
      </ul>
    )
  );
}

function aroundOpenEntry(ids: readonly string[], { isOpen }: TreeProps): readonly string[] {
  const centred = ids.findIndex(isOpen) - mostInAbridgedList / 2;
  const first = Math.max(Math.min(centred, ids.length - mostInAbridgedList), 0);
  return ids.slice(first, first + mostInAbridgedList);
}

function drawOrReuse(entry: GuideTreeEntry, props: TreeProps): JSX.Element {
  const draw = (): JSX.Element => drawEntry(entry, props);
  return props.reuseClosed && !props.isOpen(entry.id) ? props.reuseClosed(entry.id, draw) : draw();
}

function drawEntry({ id, title, children }: GuideTreeEntry, props: TreeProps): JSX.Element {
  const { site, currentId, onToggle } = props;
  const open = props.isOpen(id);
  return (
    <li key={id}>
      <a href={site.linkTo(id)} aria-current={id === currentId ? 'page' : undefined}>
        {title}
      </a>
      {children.length > 0 && (open || !props.abridged) && (
        <details open={open} onToggle={onToggle && ((event) => onToggle(id, event.currentTarget.open))}>
          <summary aria-label={site.t('site-branch', { title })} />
          {drawList(children, props)}
        </details>
      )}
    </li>
  );
}
