/** Where a value comes from: the line behind it, the parents that it came through, and what that line read. */
import type { ComponentChildren, JSX } from 'preact';
import type { NamedOrigin, Origin } from '../../../../shared/origin.ts';
import type { Explanation } from '../../../../shared/protocol/desk.ts';
import { isUnknown, type ValuePath } from '../../../../shared/value.ts';
import { type Live, useLive } from '../../live-resource.ts';
import { localised } from '../../store.ts';
import { t } from '../../strings.ts';
import { apiPath } from '../addresses.ts';
import { describeError } from '../ask.ts';
import { isGame } from '../project.ts';
import { SourceLink } from './source-link.tsx';

/** Never the answer for another path, not even while this one loads. */
export function useExplanation({ prototype, component, member }: ValuePath): Live<Explanation> {
  const live = useLive<Explanation>(localised(apiPath('desk', 'prototypes', prototype, component, member)));
  return live.loading ? { loading: true } : live;
}

export function OriginView({ live: { data, error } }: { readonly live: Live<Explanation> }): ComponentChildren {
  if (!data)
    return <p class={error ? 'desk-caution' : 'desk-aside'}>{error ? describeError(error) : t('state-loading')}</p>;
  const { origin, member } = data;
  return (
    <div class="desk-origin">
      {isUnknown(member.value) && <p class="desk-caution">{t('desk-unknown', { reason: member.value.reason })}</p>}
      {origin && <OriginStep origin={origin} label={t(`desk-origin-${origin.kind}`, { file: fileKind(origin) })} />}
      {origin?.inputs?.map((input) => (
        <div class="desk-origin-input">
          <OriginStep origin={input} label={input.name} within={origin} />
        </div>
      ))}
    </div>
  );
}

interface OriginListProps {
  readonly origins: readonly NamedOrigin[];
  /** How many more there are. */
  readonly more?: number;
}

/** The lines that an expression read. */
export function OriginList({ origins, more = 0 }: OriginListProps): ComponentChildren {
  if (origins.length === 0) return null;
  return (
    <div class="desk-origin">
      {origins.map((origin, index) => (
        <OriginStep origin={origin} label={origin.name} within={origins[index - 1]} />
      ))}
      {more > 0 && <p class="desk-aside">{t('desk-more', { count: more })}</p>}
    </div>
  );
}

/** What must be done before a tag can show this member. */
export function TagAdvice({ member, clientOnly }: Pick<Explanation, 'member' | 'clientOnly'>): ComponentChildren {
  const inCSharp = member.declaredAt.file.endsWith('.cs');
  if (clientOnly) return <p class="desk-caution">{t('desk-client-only')}</p>;
  if (member.taggedIn === 'csharp' || (member.taggedIn && !isGame.value)) return null;
  const advice = member.taggedIn ? 'desk-yaml-only' : inCSharp ? 'desk-untagged-csharp' : 'desk-untagged-yaml';
  return (
    <p class="desk-caution">
      {t(advice)} <SourceLink at={member.declaredAt} />
      {member.declaration && <code class="desk-code">{member.declaration}</code>}
    </p>
  );
}

interface OriginStepProps {
  readonly origin: Origin;
  readonly label: string;
  /** The origin shown above. A line of parents that they share is shown once. */
  readonly within?: Origin | undefined;
}

function OriginStep({ origin, label, within }: OriginStepProps): JSX.Element {
  return (
    <>
      <p class="desk-origin-line">
        <span>{label}</span> <SourceLink at={origin.at} />
      </p>
      <code class="desk-code">{origin.source}</code>
      {origin.through.length > 1 && origin.through.join() !== within?.through.join() && (
        <ol class="desk-lineage" aria-label={t('desk-origin-through')}>
          {origin.through.map((id) => (
            <li>{id}</li>
          ))}
        </ol>
      )}
    </>
  );
}

function fileKind({ at }: Origin): string {
  return at.file.endsWith('.cs') ? 'csharp' : 'yaml';
}
