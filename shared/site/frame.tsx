/**
 * The header, sidebar and main area around every screen. Where there is no room for the sidebar it is a popover,
 * which browsers open, close and give the focus to without any script. Ids have a capital, which headings' never do.
 */
import type { ComponentChildren, JSX } from 'preact';
import { Icon, icons } from './icon.tsx';
import type { Translate } from './translate.ts';

export const drawerId = 'Drawer';
export const mainId = 'Main';

interface FrameProps {
  readonly t: Translate;
  readonly homeUrl: string;
  /** At the header's end. */
  readonly tools: ComponentChildren;
  readonly sidebar: ComponentChildren;
  /** Gives the whole window to `children`, and keeps the sidebar a drawer. */
  readonly workspace?: boolean;
  readonly children: ComponentChildren;
}

export function Frame({ t, homeUrl, tools, sidebar, workspace, children }: FrameProps): JSX.Element {
  return (
    <div class={workspace ? 'site site-workspace' : 'site site-reading'}>
      <header class="site-header">
        <a class="site-skip ui-button ui-primary" href={`#${mainId}`}>
          {t('site-skip')}
        </a>
        <button
          type="button"
          class="site-menu ui-button ui-quiet"
          popovertarget={drawerId}
          aria-label={t('site-contents')}
        >
          <Icon path={icons.menu} />
        </button>
        <a class="site-brand" href={homeUrl}>
          <Icon path={icons.book} />
          <span>{t('site-title')}</span>
        </a>
        {tools}
      </header>
      <nav id={drawerId} class="site-sidebar" popover="auto" aria-label={t('site-contents')}>
        <div class="site-drawer-top">
          <strong>{t('site-contents')}</strong>
          <button type="button" class="ui-button ui-quiet" popovertarget={drawerId} aria-label={t('site-close')}>
            <Icon path={icons.close} />
          </button>
        </div>
        {sidebar}
      </nav>
      <main id={mainId} class="site-main" tabIndex={-1}>
        {children}
      </main>
    </div>
  );
}

export function SearchButton({ t, onClick }: { readonly t: Translate; readonly onClick?: () => void }): JSX.Element {
  return (
    <button type="button" class="site-search site-scripted ui-button" aria-keyshortcuts="/ Control+K" onClick={onClick}>
      <Icon path={icons.search} />
      <span class="ui-label">{t('search-open')}</span>
    </button>
  );
}
