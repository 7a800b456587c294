/** Lets a reader who has the token become a writer. The server answers with a cookie; the token is kept nowhere. */
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ApiError, request } from './api.ts';
import { refetch } from './connection.ts';
import { Dialog } from './dialog.tsx';
import { session } from './store.ts';
import { t } from './strings.ts';

export function SessionButton(): ComponentChildren {
  if (!session.value?.acceptsToken) return null;
  // A fresh load also drops all that was fetched as a writer.
  const signOut = (): Promise<void> => request('session', { method: 'DELETE' }).then(() => location.reload(), refetch);
  return (
    <div class="site-colophon">
      {session.value.role === 'reader' ? (
        <SignInButton class="ui-quiet" />
      ) : (
        <button type="button" class="ui-button ui-quiet" onClick={signOut}>
          {t('session-sign-out')}
        </button>
      )}
    </div>
  );
}

export function SignInButton({ class: look }: { readonly class: string }): JSX.Element {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <button type="button" class={`ui-button ${look}`} onClick={() => setAsking(true)}>
        {t('session-sign-in')}
      </button>
      {asking && <SignInDialog onClose={() => setAsking(false)} />}
    </>
  );
}

function SignInDialog({ onClose }: { onClose(): void }): JSX.Element {
  const [token, setToken] = useState('');
  const [failure, setFailure] = useState('');
  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    try {
      await request('session', { method: 'POST', headers: new Headers({ authorization: `Bearer ${token.trim()}` }) });
      refetch();
      onClose();
    } catch (error) {
      // Anything but an ApiError is a token that no header can hold.
      if (!(error instanceof ApiError) || error.status === 401 || error.status === 403)
        setFailure(t('session-refused'));
      else setFailure(error.status === 0 ? t('state-unreachable') : error.message);
    }
  };
  return (
    <Dialog label={t('session-sign-in')} onClose={onClose}>
      <form class="app-sign-in" onSubmit={submit}>
        <h2>{t('session-sign-in')}</h2>
        <label>
          {t('session-token')}
          <input
            class="ui-input"
            type="password"
            autocomplete="current-password"
            required
            onInput={(event) => setToken(event.currentTarget.value)}
          />
        </label>
        <p role="alert">{failure}</p>
        <div>
          <button type="button" class="ui-button" onClick={onClose}>
            {t('session-cancel')}
          </button>
          <button type="submit" class="ui-button ui-primary">
            {t('session-submit')}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
