/** The audit view. It opens on an overview, from which a page, a file or all the numbers are reviewed one by one. */
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { route, useTitle } from '../../router.ts';
import { t } from '../../strings.ts';
import { scopeOf } from './addresses.ts';
import { ListScreen } from './list-screen.tsx';
import { Overview } from './overview.tsx';
import { closePreview, PreviewDialog } from './preview-dialog.tsx';

export function AuditScreen(): JSX.Element {
  useTitle(t('desk-audit'));
  const { params, visit } = route.value;
  const scope = scopeOf(params);
  useEffect(() => closePreview, [visit]);
  return (
    <>
      {scope ? <ListScreen key={visit.key} scope={scope} /> : <Overview key={visit.key} />}
      <PreviewDialog />
    </>
  );
}
