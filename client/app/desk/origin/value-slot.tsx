/** A tag's value on a writer's page, and the card that explains it. */
import type { ComponentChildren, JSX } from 'preact';
import type { ValueProps } from '../../../../shared/render/context.ts';
import { dottedPath } from '../../../../shared/tags/dotted-path.ts';
import type { ValuePath } from '../../../../shared/value.ts';
import { t } from '../../strings.ts';
import { valuesUrl } from '../addresses.ts';
import { EntityPicture } from '../values/entity-picture.tsx';
import { Explained } from './origin-popover.tsx';
import { OriginView, TagAdvice, useExplanation } from './origin-view.tsx';

export function ValueSlot({ path, children }: ValueProps & { readonly children: ComponentChildren }): JSX.Element {
  return <Explained card={<ValueCard key={dottedPath(path)} path={path} />}>{children}</Explained>;
}

function ValueCard({ path }: { readonly path: ValuePath }): JSX.Element {
  const live = useExplanation(path);
  return (
    <>
      <div class="desk-entity">
        <EntityPicture id={path.prototype} />
        <strong>{live.data?.name || path.prototype}</strong>
        <small>{path.prototype}</small>
      </div>
      <p class="desk-signature">
        <code>
          {path.component}.<b>{path.member}</b>
        </code>{' '}
        {live.data && <span class="desk-type">{live.data.member.type}</span>}
      </p>
      {live.data && <TagAdvice {...live.data} />}
      <OriginView live={live} />
      {!live.error && <a href={valuesUrl(path)}>{t('desk-origin-browse')}</a>}
    </>
  );
}
