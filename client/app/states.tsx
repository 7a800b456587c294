/** The screens that stand in for a page. */
import type { JSX } from 'preact';
import { nearestNames } from '../../shared/nearest-names.ts';
import { Notice } from '../../shared/site/notice.tsx';
import { entriesById, entriesOf } from '../../shared/site/site.ts';
import type { ApiError } from './api.ts';
import { refetch } from './connection.ts';
import { pageUrl, useTitle } from './router.ts';
import { SignInButton } from './sign-in.tsx';
import { session, tree } from './store.ts';
import { t } from './strings.ts';

export function Loading(): JSX.Element {
  return (
    <p class="site-notice app-loading" role="status">
      {t('state-loading')}
    </p>
  );
}

export function Empty(): JSX.Element {
  useTitle(undefined);
  return (
    <Notice title={t('state-empty')}>
      <p>{t('state-empty-hint')}</p>
    </Notice>
  );
}

export function NotFound({ id }: { readonly id: string }): JSX.Element {
  useTitle(t('state-missing'));
  const nearest = tree.value ? entriesOf(tree.value, nearestNames(id, entriesById(tree.value).keys())) : [];
  return (
    <Notice title={t('state-missing')}>
      <p>{t('state-missing-hint', { id })}</p>
      {nearest.length > 0 && (
        <p>
          {t('state-nearest')}{' '}
          {nearest.map((entry, index) => [index > 0 && ', ', <a href={pageUrl(entry.id)}>{entry.title}</a>])}
        </p>
      )}
      <a class="ui-button" href="./">
        {t('state-home')}
      </a>
    </Notice>
  );
}

/** With no `error`, what failed is the app's own code, which only a fresh load fetches again. */
export function Failed({ error }: { readonly error: ApiError | undefined }): JSX.Element {
  useTitle(t('state-failed'));
  return (
    <Notice title={t('state-failed')}>
      {error && <p>{error.status === 0 ? t('state-unreachable') : error.message}</p>}
      <button type="button" class="ui-button" onClick={error ? refetch : () => location.reload()}>
        {t('state-retry')}
      </button>
    </Notice>
  );
}

export function WritersOnly(): JSX.Element {
  useTitle(t('state-writers-only'));
  return (
    <Notice title={t('state-writers-only')}>
      <p>{t('state-writers-only-hint')}</p>
      {session.value?.acceptsToken && <SignInButton class="ui-primary" />}
    </Notice>
  );
}
