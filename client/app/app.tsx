/** The frame, filled with whichever screen the address names. */
import { computed } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { Frame } from '../../shared/site/frame.tsx';
import { Icon, icons } from '../../shared/site/icon.tsx';
import { localeName } from '../../shared/site/translate.ts';
import { desk, deskFailed } from './desk-seam.ts';
import { Reader } from './reader.tsx';
import { replaceParam, route } from './router.ts';
import { SearchLauncher } from './search/search-launcher.tsx';
import { Sidebar } from './sidebar.tsx';
import { Failed, Loading, NotFound, WritersOnly } from './states.tsx';
import { chooseLocale, liveSession, locale, status, tree } from './store.ts';
import { t } from './strings.ts';

const viewName = computed(() => route.value.params.get('view'));

export function App(): JSX.Element {
  const view = viewName.value;
  const HeaderTools = desk.value?.HeaderTools;
  const tools = (
    <>
      <SearchLauncher />
      {HeaderTools && <HeaderTools />}
      <LanguageSwitch />
      <ConnectionNotice />
    </>
  );
  return (
    <Frame t={t} homeUrl="./" tools={tools} sidebar={<Sidebar />} workspace={view !== null}>
      {view === null ? <Reader /> : <DeskView name={view} />}
    </Frame>
  );
}

function DeskView({ name }: { readonly name: string }): JSX.Element {
  const View = desk.value?.views.get(name);
  if (View) return <View />;
  if (desk.value) return <NotFound id={name} />;
  const { data: session, error } = liveSession.value;
  if (session?.role === 'reader') return <WritersOnly />;
  return error || deskFailed.value ? <Failed error={error} /> : <Loading />;
}

function LanguageSwitch(): ComponentChildren {
  const all = tree.value?.locales ?? [];
  if (all.length < 2) return null;
  const choose = (choice: string): void => {
    chooseLocale(choice);
    replaceParam('locale', undefined);
  };
  return (
    <div class="site-language ui-button ui-quiet">
      <Icon path={icons.globe} />
      <span class="ui-label" aria-hidden="true">
        {localeName(locale.value, all)}
      </span>
      <select
        aria-label={t('site-language')}
        value={locale.value}
        onChange={(event) => choose(event.currentTarget.value)}
      >
        {all.map((name) => (
          <option value={name} lang={name}>
            {localeName(name, all)}
          </option>
        ))}
      </select>
    </div>
  );
}

function ConnectionNotice(): JSX.Element {
  return (
    <div role="status">{status.value === 'offline' && <p class="app-offline ui-popup">{t('connection-lost')}</p>}</div>
  );
}
