/** Binds `[index]` on a value: a dictionary's key, a position in a list or set, an odd name, or a class's own indexer. */
import type { Span } from '../../../shared/source-location.ts';
import { isInferredClass } from '../components/read-inferred.ts';
import type { Bound } from '../csharp/bind/bound.ts';
import { bindIndex } from '../csharp/bind/calls.ts';
import { convert } from '../csharp/bind/conversions.ts';
import { asDynamic, bindLate, isDynamic } from '../csharp/bind/dynamic.ts';
import { bindExpression } from '../csharp/bind/expressions.ts';
import type { Scope } from '../csharp/bind/scope.ts';
import { builtin } from '../csharp/library/library.ts';
import { elementType, isCollectionType, itemAt, itemsOf } from '../csharp/runtime/collections.ts';
import { List } from '../csharp/runtime/data.ts';
import type { Expression } from '../csharp/syntax/ast.ts';
import { bindEntry, textIn } from './entries.ts';
import { bindReferenced } from './prototype-steps.ts';
import type { Resolver } from './resolver.ts';
import { asDictionary, bindStep, isOpen, present } from './steps.ts';

interface Index {
  readonly node: Expression;
  readonly span: Span;
  /** The text of what is indexed. */
  readonly from: string;
}

export function bindIndexStep(target: Bound, index: Index, scope: Scope, resolver: Resolver, isActual = false): Bound {
  if (!isActual && (isDynamic(target) || isOpen(target.type.underlying)))
    return bindLate([asDynamic(target)], ([actual]) => bindIndexStep(actual, index, scope, resolver, true));
  const from = present(target, index, resolver);
  const name = resolver.parsed.stringOf(index.node);
  const isWrittenKey = name !== undefined && isInferredClass(from.type) && from.type.dataMember(name);
  const dictionary = !isWrittenKey && asDictionary(from, scope, resolver);
  if (dictionary) return bindEntry(dictionary, textIn(bindExpression(index.node, scope)), index, resolver);
  if (isCollectionType(from.type)) return bindPosition(from, index, scope, resolver);
  if (from.type.builtin === 'Null' || (name !== undefined && from.type.members('get[]').length === 0))
    return bindStep(from, { ...index, name: name ?? '' }, scope, resolver, isActual);
  return bindIndex(from, [{ value: index.node }], scope);
}

/** `kind[id]`, where the id is worked out. */
export function bindIdIndex(kind: string, index: Index, scope: Scope, resolver: Resolver): Bound {
  return bindReferenced(kind, present(bindExpression(index.node, scope), index, resolver), index, resolver);
}

function bindPosition(list: Bound, { node, span, from }: Index, scope: Scope, resolver: Resolver): Bound {
  const fromEnd = node.kind === 'unary' && node.operator === '^';
  const position = convert(bindExpression(fromEnd ? node.operand : node, scope), builtin('int'));
  const run: Bound['run'] = (frame) => {
    const source = list.run(frame);
    const held = source instanceof List ? source : new List(list.type, [...itemsOf(source, frame.run)]);
    const { length } = held.items;
    const written = Number(position.run(frame));
    const place = fromEnd ? length - written : written;
    if (place >= 0 && place < length) return itemAt(held, place, frame.run);
    const range = length === 0 ? 'is empty' : length === 1 ? 'has only the item 0' : `has the items 0 to ${length - 1}`;
    throw resolver.absent(span, `${from} ${range}.`);
  };
  return { type: elementType(list.type) ?? builtin('dynamic'), run };
}
