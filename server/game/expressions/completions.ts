/** Says what could be typed at a cursor in an expression that is still being written. */
import { cached } from '../../../shared/cache.ts';
import { isPlainName, quoted, writePath } from '../../../shared/expressions/write-path.ts';
import type { Span } from '../../../shared/source-location.ts';
import { builtin } from '../csharp/library/library.ts';
import { elementType, isDictionaryType } from '../csharp/runtime/collections.ts';
import { settle, Unknown } from '../csharp/runtime/unknown.ts';
import { Type } from '../csharp/types/type.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { childrenIn, childrenOf, type ExpressionChild, kindChild, type Meaning, meaningOf } from './children.ts';
import { memberNames } from './member-names.ts';
import { Kind } from './paths.ts';
import { concretePrototypes } from './prototype-steps.ts';
import { findQuoted } from './quotes.ts';
import { lambdaParameters, receiverBefore } from './receiver.ts';
import { typeNames } from './static-steps.ts';

export { childrenOf, type ExpressionChild };

export interface ExpressionCompletions {
  /** What an item's `insert` replaces. */
  readonly span: Span;
  readonly items: ExpressionChild[];
  /** More names match than are listed, so ask again as more is typed. */
  readonly isIncomplete: boolean;
}

const mostItems = 200;
const nameCharacters = /[\p{L}\p{N}_]/u;

/** Never throws. */
export function completeExpression(
  snapshot: Snapshot,
  text: string,
  offset = text.length,
  limit = mostItems,
): ExpressionCompletions {
  const literal = findQuoted(text.slice(0, offset)).find(
    ({ isClosed, isInterpolated }) => !isClosed && !isInterpolated,
  );
  const span = literal ? insideQuotes(text, literal.start, offset) : wordAt(text, offset);
  const before = text.slice(0, literal?.start ?? span.start).trimEnd();
  const found = settle(() => {
    if (literal) return before.endsWith('[') ? inQuotes(snapshot, before) : [];
    if (before.endsWith('.')) return afterDot(snapshot, before);
    const indexes = before.endsWith('[') && span.start === span.end ? afterBracket(snapshot, before) : [];
    return indexes.length > 0 ? indexes : firstNames(snapshot, before);
  });
  const all = found instanceof Unknown ? [] : found;
  const items = all.length > limit ? matching(all, text.slice(span.start, offset)) : all;
  return { span, items: items.slice(0, limit), isIncomplete: all.length > limit };
}

function wordAt(text: string, offset: number): Span {
  let [start, end] = [offset, offset];
  while (nameCharacters.test(text.charAt(start - 1))) start--;
  while (nameCharacters.test(text.charAt(end))) end++;
  return { start, end };
}

function insideQuotes(text: string, opening: number, offset: number): Span {
  const closing = text.indexOf(text.charAt(opening), offset);
  return { start: opening + 1, end: closing >= 0 && text[closing + 1] === ']' ? closing : offset };
}

/** Names that start with what is typed, then names that hold it; the shortest first. */
function matching(items: readonly ExpressionChild[], typed: string): ExpressionChild[] {
  const wanted = typed.toLowerCase();
  if (wanted === '') return [...items];
  const starts = ({ name }: ExpressionChild): number => Number(name.toLowerCase().startsWith(wanted));
  return items
    .filter(({ name }) => name.toLowerCase().includes(wanted))
    .map((item) => ({ item, rank: starts(item) }))
    .sort((a, b) => b.rank - a.rank || a.item.name.length - b.item.name.length)
    .map(({ item }) => item);
}

function firstNames(snapshot: Snapshot, before: string): ExpressionChild[] {
  return lambdaParameters(before)
    .map((name) => firstName('member', name))
    .concat(globalNames(snapshot));
}

const globalNames = cached((snapshot: Snapshot) => [
  ...snapshot.prototypes.kinds().map(kindChild),
  ...concretePrototypes('entity', snapshot).map(({ id }) => firstName('prototype', id)),
  ...typeNames(snapshot).map((name) => firstName('type', name)),
]);

function firstName(role: ExpressionChild['role'], name: string): ExpressionChild {
  const expression = isPlainName(name) ? name : writePath('entity', name);
  return { name, role, expression, insert: expression };
}

function inQuotes(snapshot: Snapshot, before: string): ExpressionChild[] {
  const receiver = receiverBefore(before, before.length - 1);
  const children = receiver === '' ? [] : childrenOf(snapshot, receiver === 'prototypes' ? '' : receiver);
  return children.flatMap((child) =>
    child.role === 'index' ? [] : { ...child, insert: quoted(child.name).slice(1, -1) },
  );
}

function afterBracket(snapshot: Snapshot, before: string): ExpressionChild[] {
  const receiver = receiverBefore(before, before.length - 1);
  const children = receiver === '' ? [] : childrenOf(snapshot, receiver);
  return children.map((child) => ({ ...child, insert: child.role === 'index' ? child.name : quoted(child.name) }));
}

function afterDot(snapshot: Snapshot, before: string): ExpressionChild[] {
  const receiver = receiverBefore(before, before.length - 1);
  const meaning = meaningOf(snapshot, receiver);
  if (!meaning) return [];
  const referenced = meaning.named().flatMap((path) => childrenOf(snapshot, path));
  const steps = [...childrenIn(meaning, receiver, snapshot), ...referenced].filter(
    ({ name, role }) => role !== 'index' && isPlainName(name),
  );
  const taken = new Set(steps.map(({ name }) => name));
  return [...steps, ...operations(meaning, receiver).filter(({ name }) => !taken.has(name))];
}

/** The library's members, such as `TotalMinutes` and `Sum`, and a type's methods. */
function operations({ found }: Meaning, receiver: string): ExpressionChild[] {
  const isStatic = found instanceof Type;
  const type = found instanceof Kind ? builtin('List', builtin('dynamic')) : isStatic ? found : found.type.underlying;
  const own = memberNames(type).flatMap((name) => {
    const [member] = type.members(name);
    const isUseful =
      member?.isStatic === isStatic && member.type.builtin !== 'void' && !/^(?:Try.*|Remove.*)$/.test(name);
    return isUseful && (type.builtin || member.has('public') || isStatic) ? { name, isData: member.isData } : [];
  });
  const isDictionary = isDictionaryType(type) || type.name === 'DamageSpecifier';
  const isSequence = !isStatic && type.builtin !== 'string' && (isDictionary || elementType(type));
  const queries = [
    ...(isDictionary && !isStatic ? ['KeyOf'] : []),
    ...(isSequence ? memberNames(builtin('Enumerable')) : []),
  ];
  const methods = queries.filter(
    (name) => !['Empty', 'Range', 'Repeat'].includes(name) && !own.some((member) => member.name === name),
  );
  return [...own, ...methods.map((name) => ({ name, isData: false }))].map(({ name, isData }) => ({
    name,
    role: isData ? 'member' : 'method',
    expression: `${receiver}.${name}${isData ? '' : '()'}`,
    insert: name,
  }));
}
