/** The ways into the desk: links in the header, and a page's Edit button. */
import type { ComponentChildren, JSX } from 'preact';
import { Icon } from '../../../shared/site/icon.tsx';
import { route, urlFor } from '../router.ts';
import { t } from '../strings.ts';
import { editUrl } from './addresses.ts';
import { FactCount } from './facts/fact-slot.tsx';
import { deskIcons } from './icons.ts';
import { OriginPopover } from './origin/origin-popover.tsx';
import { ProblemCount } from './problems/problems-panel.tsx';
import { projectProblems } from './project.ts';

export function HeaderTools(): JSX.Element {
  return (
    <>
      <ViewLink view="edit" icon={deskIcons.edit} label={t('desk-editor')} />
      <ViewLink view="values" icon={deskIcons.values} label={t('desk-values')} />
      <ViewLink view="audit" icon={deskIcons.audit} label={t('desk-audit')} />
      <ViewLink view="problems" icon={deskIcons.warning} label={t('desk-problems')}>
        <ProblemCount problems={projectProblems.value.data?.problems} />
      </ViewLink>
      <OriginPopover />
    </>
  );
}

export function PageTools({ id }: { readonly id: string }): JSX.Element {
  return (
    <>
      <FactCount />
      <a class="ui-button" href={editUrl(id)}>
        <Icon path={deskIcons.edit} />
        {t('desk-edit')}
      </a>
    </>
  );
}

interface ViewLinkProps {
  readonly view: string;
  readonly icon: string;
  readonly label: string;
  readonly children?: ComponentChildren;
}

function ViewLink({ view, icon, label, children }: ViewLinkProps): JSX.Element {
  const current = route.value.params.get('view') === view;
  return (
    <a class="ui-button ui-quiet" href={urlFor({ view })} title={label} aria-current={current ? 'page' : undefined}>
      <Icon path={icon} />
      <span class="ui-label">{label}</span>
      {children}
    </a>
  );
}
