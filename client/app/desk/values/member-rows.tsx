/** An entity's members as the rows of a list: under their components, and those that a page can show first. */
import type { JSX } from 'preact';
import type { ComponentDetails, MemberDetails, PrototypeDetails } from '../../../../shared/protocol/desk.ts';
import type { ValuePath } from '../../../../shared/value.ts';
import { t } from '../../strings.ts';
import { fold, wordsOf } from './prototype-search.ts';
import { summaryOf } from './value-text.ts';

export interface MemberRow {
  readonly component: ComponentDetails;
  /** Undefined in the row that heads the component. */
  readonly member?: MemberDetails;
  readonly tagged: boolean;
}

export type MemberChoice = Partial<Omit<ValuePath, 'prototype'>>;

export function memberRows({ components }: PrototypeDetails, filter: string): MemberRow[] {
  const words = wordsOf(filter);
  const passes = (text: string): boolean => words.every((word) => fold(text).includes(word));
  const rowsOf = (component: ComponentDetails, tagged: boolean): MemberRow[] => {
    const rows = component.members
      .filter((member) => isShowable(component, member) === tagged && passes(`${component.name} ${member.name}`))
      .map((member) => ({ component, member, tagged }));
    return rows.length > 0 ? [{ component, tagged }, ...rows] : [];
  };
  const memberless = components.filter(({ name, members }) => members.length === 0 && passes(name));
  return [
    ...components.flatMap((component) => rowsOf(component, true)),
    ...components.flatMap((component) => rowsOf(component, false)),
    ...memberless.map((component) => ({ component, tagged: false })),
  ];
}

export function isShowable({ clientOnly }: ComponentDetails, { taggedIn }: MemberDetails): boolean {
  return taggedIn !== undefined && !clientOnly;
}

/** The row that the writer chose, else the tagged member that their search for a prototype names best. */
export function chooseRow(rows: readonly MemberRow[], choice: MemberChoice, query: string): number {
  const words = wordsOf(query);
  const scores = rows.map(({ component, member, tagged }) => {
    if (!member) return 0;
    if (component.name === choice.component && member.name === choice.member) return Number.POSITIVE_INFINITY;
    return 1 + (tagged ? words.filter((word) => fold(member.name).includes(word)).length : 0);
  });
  const best = scores.reduce((a, b) => Math.max(a, b), 1);
  return scores.indexOf(best);
}

export function drawMemberRow({ component, member, tagged }: MemberRow): JSX.Element {
  if (member) {
    return (
      <>
        <span class={tagged ? 'desk-member-name' : 'desk-member-name desk-aside'}>
          <span class="ui-hidden">{component.name}.</span>
          {member.name}
        </span>
        <span class={tagged ? 'desk-member-value' : 'desk-member-value desk-aside'}>{summaryOf(member.value)}</span>
      </>
    );
  }
  const empty = component.described ? 'desk-no-members' : 'desk-undescribed';
  const note = component.members.length === 0 ? empty : tagged ? 'desk-tagged' : 'desk-untagged';
  return (
    <>
      <strong>{component.name}</strong>
      <small class={tagged ? 'ui-badge desk-tagged' : undefined}>{t(note)}</small>
    </>
  );
}
