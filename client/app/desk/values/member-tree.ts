/** A prototype's members as the rows of a tree. An entity's are under their components, the tagged ones first. */
import { appendStep, type PathStep } from '../../../../shared/expressions/write-path.ts';
import { plainTypeName } from '../../../../shared/format/type-names.ts';
import type { ComponentDetails, MemberDetails, PrototypeDetails } from '../../../../shared/protocol/desk.ts';
import type { KindPrototype } from '../../../../shared/protocol/desk-values.ts';
import { fold, wordsOf } from '../../../../shared/search/entity-search.ts';
import { isSameName } from '../../../../shared/search/same-name.ts';
import { ownEntry, type Value } from '../../../../shared/value.ts';
import { partsOf, type ValuePart } from './value-parts.ts';
import { itemTexts } from './value-text.ts';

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
  /** Whether the filter finds this row itself, and not only something below it. */
  readonly isMatch: boolean;
  /** What the C# says of its class. */
  readonly note: string | undefined;
  /** For an item of a list: what tells it from the others. Only the rows in sight ask. */
  readonly summary: (() => string | undefined) | undefined;
  /** Set for a component's own member, which is all that a tag can name. */
  readonly own?: { readonly component: ComponentDetails; readonly member: MemberDetails; readonly tagged: boolean };
}

export type MemberRow = ComponentRow | ValueRow;

export interface TreeState {
  readonly filter: string;
  /** Undefined for a branch that the writer has neither opened nor closed. */
  isOpen(path: string): boolean | undefined;
}

const minNoteWordLength = 5;

/** With a filter, a member that it names exactly comes first, and so does its component. */
export function memberRows(details: PrototypeDetails | KindPrototype, state: TreeState): MemberRow[] {
  const words = wordsOf(state.filter);
  const walk = { ...state, classNotes: details.classNotes };
  const exactFirst = (groups: readonly MemberRow[][]): MemberRow[] => {
    const isExact = (rows: MemberRow[]): number =>
      Number(rows.some((row) => row.kind === 'value' && isSameName(row.label, state.filter)));
    return groups.toSorted((a, b) => isExact(b) - isExact(a)).flat();
  };
  if (!('components' in details))
    return exactFirst(partsOf(details.value).map((part) => valueRows(part, [], 0, words, walk)));
  const rowsOf = (component: ComponentDetails, tagged: boolean): MemberRow[] => {
    const members = component.members.filter((member) => isShowable(component, member) === tagged);
    const rows = exactFirst(
      members.map((member) => {
        const part = { label: member.name, step: member.name, value: member.value };
        const [top, ...below] = valueRows(part, [component.name], 0, notIn(component.name, words), walk);
        return top ? [{ ...top, own: { component, member, tagged } }, ...below] : [];
      }),
    );
    return rows.length > 0 ? [{ kind: 'component', component, tagged }, ...rows] : [];
  };
  const { components } = details;
  const memberless = components.filter(({ name, members }) => members.length === 0 && notIn(name, words).length === 0);
  return exactFirst([
    ...components.map((component) => rowsOf(component, true)),
    ...components.map((component) => rowsOf(component, false)),
    memberless.map((component): ComponentRow => ({ kind: 'component', component, tagged: false })),
  ]);
}

function isShowable({ clientOnly }: ComponentDetails, { taggedIn }: MemberDetails): boolean {
  return taggedIn !== undefined && !clientOnly;
}

export function pathOf(steps: readonly PathStep[]): string {
  return steps.reduce(appendStep, '');
}

/** The row at `path`; else the one that the filter names best, or the tagged one that the search for a prototype does. */
export function chooseRow(rows: readonly MemberRow[], path: string | undefined, filter: string, query: string): number {
  const queryWords = wordsOf(query);
  const scores = rows.map((row) => {
    if (row.kind === 'component') return 0;
    if (row.path === path) return Number.POSITIVE_INFINITY;
    if (!row.isMatch) return 1;
    if (isSameName(row.label, filter)) return Number.MAX_VALUE;
    const named = row.own?.tagged ? queryWords.filter((word) => fold(row.label).includes(word)) : [];
    return 2 + named.length + (isSameName(row.label, named.join(' ')) ? 0.5 : 0);
  });
  return scores.indexOf(scores.reduce((a, b) => Math.max(a, b), 1));
}

/**
 * The filter finds a row by its name, its class, or what the C# says of that class.
 * @param words Those of the filter that the rows above do not hold. A branch opens to show a part that holds them.
 */
function valueRows(
  { label, step, value }: ValuePart,
  above: readonly PathStep[],
  depth: number,
  words: readonly string[],
  walk: TreeState & Pick<PrototypeDetails, 'classNotes'>,
  summary?: ValueRow['summary'],
): ValueRow[] {
  const steps = [...above, step];
  const path = pathOf(steps);
  const className = value.kind === 'object' ? plainTypeName(value.type) : '';
  const note = ownEntry(walk.classNotes, className);
  const missing = notIn(`${label} ${className}`, words).filter((word) => !startsWordIn(note, word));
  const isMatch = missing.length === 0;
  const parts = partsOf(value);
  // An item that was found by its class has nothing to show but its members.
  const isFoundByClass = typeof step === 'number' && words.length > 0;
  const open = parts.length > 0 ? (walk.isOpen(path) ?? (!isMatch || isFoundByClass)) : undefined;
  const itemText = itemTexts(value);
  const below =
    open || !isMatch
      ? parts.flatMap((part) => valueRows(part, steps, depth + 1, missing, walk, () => itemText(part.step)))
      : [];
  if (!isMatch && below.length === 0) return [];
  return [{ kind: 'value', label, value, steps, path, depth, open, isMatch, note, summary }, ...(open ? below : [])];
}

/** A comment is long, so a short word or the middle of one would be found in nearly any. */
function startsWordIn(note: string | undefined, word: string): boolean {
  return note !== undefined && word.length >= minNoteWordLength && fold(` ${note}`).includes(` ${word}`);
}

function notIn(text: string, words: readonly string[]): string[] {
  return words.filter((word) => !fold(text).includes(word));
}
