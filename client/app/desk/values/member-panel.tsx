/** A component's own member: its tag and the pages that show it, a fact for it, or the same member on all entities. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ComponentDetails, MemberDetails, PrototypeDetails, ValueUse } from '../../../../shared/protocol/desk.ts';
import type { NamedPrototype } from '../../../../shared/protocol/desk-values.ts';
import type { Entity } from '../../../../shared/search/entity-search.ts';
import { entriesById } from '../../../../shared/site/site.ts';
import type { ValuePath } from '../../../../shared/value.ts';
import { tree } from '../../store.ts';
import { t } from '../../strings.ts';
import { editUrl } from '../addresses.ts';
import { OriginView, TagAdvice, useExplanation } from '../origin/origin-view.tsx';
import { SourceLink } from '../origin/source-link.tsx';
import { Switch } from '../widgets/switch.tsx';
import { ComparisonTable } from './comparison-table.tsx';
import { ExpressionPanel } from './expression-panel.tsx';
import { FormatForm } from './format-form.tsx';

interface MemberPanelProps {
  readonly details: PrototypeDetails;
  readonly component: ComponentDetails;
  readonly member: MemberDetails;
  /** Whether a tag can show it. */
  readonly tagged: boolean;
  readonly expression: string;
  readonly names: ReadonlyMap<string, Entity> | undefined;
  onPick(prototype: string): void;
  onTry(expression: string): void;
  onFollow(target: NamedPrototype): void;
  onInsert?: ((markup: string) => void) | undefined;
}

const tabs = ['tag', 'fact', 'compare'] as const;

export function MemberPanel(props: MemberPanelProps): JSX.Element {
  const { details, component, member, tagged, onInsert } = props;
  const path = { prototype: details.id, component: component.name, member: member.name };
  const key = `${path.component}.${path.member}`;
  const [chosen, setChosen] = useState<{ readonly tab: (typeof tabs)[number]; readonly key: string }>();
  // A comparison stays open from member to member. Otherwise each opens on what a page can use for it.
  const tab = chosen && (chosen.tab === 'compare' || chosen.key === key) ? chosen.tab : tagged ? 'tag' : 'fact';
  const advice = <TagAdvice member={member} clientOnly={component.clientOnly} />;
  return (
    <>
      <div class="desk-member-top">
        <h2 class="desk-signature">
          <code>
            {path.component}.<wbr />
            <b>{path.member}</b>
          </code>{' '}
          {tab !== 'fact' && <span class="desk-type">{member.type}</span>}
        </h2>
        <Switch
          choices={tabs.map((name) => [name, t(`desk-tab-${name}`)] as const)}
          chosen={tab}
          onChoose={(next) => setChosen({ tab: next, key })}
        />
      </div>
      {tab === 'compare' && <ComparisonTable key={key} path={path} names={props.names} onPick={props.onPick} />}
      {tab === 'fact' && (
        <ExpressionPanel
          expression={props.expression}
          onTry={props.onTry}
          onFollow={props.onFollow}
          onInsert={onInsert}
        >
          {advice}
        </ExpressionPanel>
      )}
      {tab === 'tag' && (
        <div class="desk-member-body" key={key}>
          {advice}
          <FormatForm path={path} value={member.value} onInsert={onInsert} />
          <h3 class="site-caption">{t('desk-origin')}</h3>
          <Origin path={path} />
          <h3 class="site-caption">{t('desk-uses')}</h3>
          <Uses uses={details.uses.filter((use) => use.component === path.component && use.member === path.member)} />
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
