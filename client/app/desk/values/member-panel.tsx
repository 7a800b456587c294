/** One value: its tag in a chosen format, its origin and the pages that show it, or the same member on all entities. */
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { MemberDetails, PrototypeList, ValueUse } from '../../../../shared/protocol/desk.ts';
import { entriesById } from '../../../../shared/site/site.ts';
import type { ValuePath } from '../../../../shared/value.ts';
import { tree } from '../../store.ts';
import { t } from '../../strings.ts';
import { editUrl } from '../addresses.ts';
import { OriginView, TagAdvice, useExplanation } from '../origin/origin-view.tsx';
import { SourceLink } from '../origin/source-link.tsx';
import { Switch } from '../widgets/switch.tsx';
import { ComparisonTable } from './comparison-table.tsx';
import { FormatForm } from './format-form.tsx';

interface MemberPanelProps {
  readonly path: ValuePath;
  readonly member: MemberDetails;
  readonly clientOnly: boolean;
  /** Of any member of the prototype. */
  readonly uses: readonly ValueUse[];
  readonly list: PrototypeList | undefined;
  readonly tools: ComponentChildren;
  onPick(prototype: string): void;
  onInsert?: ((tag: string) => void) | undefined;
}

export function MemberPanel({
  path,
  member,
  clientOnly,
  uses,
  list,
  tools,
  onPick,
  onInsert,
}: MemberPanelProps): JSX.Element {
  const [comparing, setComparing] = useState(false);
  const key = `${path.component}.${path.member}`;
  const choices = [
    [false, t('desk-tab-tag')],
    [true, t('desk-tab-compare')],
  ] as const;
  return (
    <>
      <div class="desk-member-top">
        <h2 class="desk-signature">
          <code>
            {path.component}.<wbr />
            <b>{path.member}</b>
          </code>{' '}
          <span class="desk-type">{member.type}</span>
        </h2>
        <Switch choices={choices} chosen={comparing} onChoose={setComparing} />
        {tools}
      </div>
      {comparing ? (
        <ComparisonTable key={key} path={path} list={list} onPick={onPick} />
      ) : (
        <div class="desk-member-body" key={key}>
          <TagAdvice member={member} clientOnly={clientOnly} />
          <FormatForm path={path} value={member.value} onInsert={onInsert} />
          <h3 class="site-caption">{t('desk-origin')}</h3>
          <Origin path={path} />
          <h3 class="site-caption">{t('desk-uses')}</h3>
          <Uses uses={uses.filter((use) => use.component === path.component && use.member === path.member)} />
        </div>
      )}
    </>
  );
}

function Origin({ path }: { readonly path: ValuePath }): JSX.Element {
  return <OriginView live={useExplanation(path)} />;
}

function Uses({ uses }: { readonly uses: readonly ValueUse[] }): JSX.Element {
  if (uses.length === 0) return <p class="desk-aside">{t('desk-unused')}</p>;
  const entries = tree.value && entriesById(tree.value);
  return (
    <ul class="desk-uses">
      {uses.map(({ page, at }) => (
        <li>
          {page === undefined ? (
            <SourceLink at={at} />
          ) : (
            <a href={editUrl(page, at)}>
              {entries?.get(page)?.title ?? page}, {t('desk-line', { line: String(at.line) })}
            </a>
          )}
        </li>
      ))}
    </ul>
  );
}
