/** Who made each picture of an exported site, and under what licence. */
import { posix } from 'node:path';
import type { JSX } from 'preact';
import type { CreditedWork } from './site-sprites.ts';
import type { Edition } from './static-page.tsx';

export function CreditsView({
  edition,
  works,
}: {
  readonly edition: Edition;
  readonly works: readonly CreditedWork[];
}): JSX.Element {
  const { t, root } = edition;
  return (
    <div class="site-sheet site-credits">
      <h1 class="pd-heading site-title">{t('credits-title')}</h1>
      <p class="site-aside">{t(works.length > 0 ? 'credits-intro' : 'credits-none')}</p>
      {works.map(({ work, license, copyright, sheets }) => (
        <section>
          <h2>{work}</h2>
          <span class={license ? 'ui-badge' : 'ui-badge ui-warning'}>{license || t('credits-unstated')}</span>
          {copyright && <p>{copyright}</p>}
          <p>
            {sheets.map(({ path, url }, index) => [index > 0 && ', ', <a href={root + url}>{posix.basename(path)}</a>])}
          </p>
        </section>
      ))}
    </div>
  );
}
