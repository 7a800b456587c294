import type { JSX } from 'preact';
import { Icon, icons } from '../../../../shared/site/icon.tsx';
import { t } from '../../strings.ts';

export function DialogTitle({ title, onClose }: { readonly title: string; onClose(): void }): JSX.Element {
  return (
    <div class="desk-dialog-title">
      <h2>{title}</h2>
      <button type="button" class="ui-button ui-quiet" aria-label={t('site-close')} onClick={onClose}>
        <Icon path={icons.close} />
      </button>
    </div>
  );
}
