/** A prototype's members as the rows of a tree. An entity's are under their components, the tagged ones first. */
import { appendStep, type PathStep } from '../../../../shared/expressions/write-path.ts';
import type { ComponentDetails, MemberDetails, PrototypeDetails } from '../../../../shared/protocol/desk.ts';
import type { KindPrototype } from '../../../../shared/protocol/desk-values.ts';
import { fold, wordsOf } from '../../../../shared/search/entity-search.ts';
import type { Value } from '../../../../shared/value.ts';
import { partsOf, type ValuePart } from './value-parts.ts';

export interface ComponentRow {
  readonly kind: 'component';
  readonly component: ComponentDetails;
  readonly tagged: boolean;
}

export interface ValueRow {
  readonly kind: 'value';
  readonly label: string;
  readonly value: Value;
  /** From the prototype. */
  readonly steps: readonly PathStep[];
  /** The steps as an expression writes them, which names the row in any prototype. */
  readonly path: string;
  readonly depth: number;
  /** Undefined for a value with no parts. */
  readonly open: boolean | undefined;
  /** Set for a component's own member, which is all that a tag can name. */
  readonly own?: { readonly component: ComponentDetails; readonly member: MemberDetails; readonly tagged: boolean };
}

export type MemberRow = ComponentRow | ValueRow;

export interface TreeState {
  readonly filter: string;
  /** Undefined for a branch that the writer has neither opened nor closed. */
  isOpen(path: string): boolean | undefined;
}

export function memberRows(details: PrototypeDetails | KindPrototype, state: TreeState): MemberRow[] {
  const words = wordsOf(state.filter);
  if (!('components' in details)) return partsOf(details.value).flatMap((part) => valueRows(part, [], 0, words, state));
  const rowsOf = (component: ComponentDetails, tagged: boolean): MemberRow[] => {
    const members = component.members.filter((member) => isShowable(component, member) === tagged);
    const rows = members.flatMap((member) => {
      const part = { label: member.name, step: member.name, value: member.value };
      const [top, ...below] = valueRows(part, [component.name], 0, notIn(component.name, words), state);
      return top ? [{ ...top, own: { component, member, tagged } }, ...below] : [];
    });
    return rows.length > 0 ? [{ kind: 'component', component, tagged }, ...rows] : [];
  };
  const { components } = details;
  const memberless = components.filter(({ name, members }) => members.length === 0 && notIn(name, words).length === 0);
  return [
    ...components.flatMap((component) => rowsOf(component, true)),
    ...components.flatMap((component) => rowsOf(component, false)),
    ...memberless.map((component): ComponentRow => ({ kind: 'component', component, tagged: false })),
  ];
}

function isShowable({ clientOnly }: ComponentDetails, { taggedIn }: MemberDetails): boolean {
  return taggedIn !== undefined && !clientOnly;
}

export function pathOf(steps: readonly PathStep[]): string {
  return steps.reduce(appendStep, '');
}

/** The row at `path`; else the first that the filter names, or the tagged one that the search for a prototype does. */
export function chooseRow(rows: readonly MemberRow[], path: string | undefined, filter: string, query: string): number {
  const [filterWords, queryWords] = [wordsOf(filter), wordsOf(query)];
  const scores = rows.map((row) => {
    if (row.kind === 'component') return 0;
    if (row.path === path) return Number.POSITIVE_INFINITY;
    if (notIn(row.path, filterWords).length > 0) return 1;
    return 2 + (row.own?.tagged ? queryWords.length - notIn(row.label, queryWords).length : 0);
  });
  return scores.indexOf(scores.reduce((a, b) => Math.max(a, b), 1));
}

/** @param words Those of the filter that the steps above do not hold. A branch opens to show a part that holds them. */
function valueRows(
  { label, step, value }: ValuePart,
  above: readonly PathStep[],
  depth: number,
  words: readonly string[],
  state: TreeState,
): ValueRow[] {
  const steps = [...above, step];
  const path = pathOf(steps);
  const missing = notIn(label, words);
  const parts = partsOf(value);
  const open = parts.length > 0 ? (state.isOpen(path) ?? missing.length > 0) : undefined;
  const below =
    open || missing.length > 0 ? parts.flatMap((part) => valueRows(part, steps, depth + 1, missing, state)) : [];
  if (missing.length > 0 && below.length === 0) return [];
  return [{ kind: 'value', label, value, steps, path, depth, open }, ...(open ? below : [])];
}

function notIn(text: string, words: readonly string[]): string[] {
  return words.filter((word) => !fold(text).includes(word));
}
