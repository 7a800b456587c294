/** Takes apart an expression that names something missing, so that other names can be tried in its place. */
import { appendStep, isPlainName, writePath } from '../../../shared/expressions/write-path.ts';
import type { Span } from '../../../shared/source-location.ts';
import { Mutable } from '../../game/csharp/runtime/data.ts';
import { childrenOf, type ExpressionChild, meaningOf } from '../../game/expressions/children.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';

export interface MissingName {
  readonly name: string;
  /** The path that lacks it, such as `Lamp.PointLight`. For a prototype this is its kind. */
  readonly owner: string;
  /** The whole expression, with another name wherever it has this one. */
  replacedBy(name: string): string;
}

const pathEnd = /(?:[\p{L}\p{N}_.]|\[(?:\d+|'[^']*')\]|\('[^']*'\))+$/u;
const maxPathLength = 500;

/** Undefined unless a plain path, such as `Box.StorageFill.Contents`, ends at this offset. */
export function pathEndingAt(expression: string, end: number): string | undefined {
  const path = pathEnd.exec(expression.slice(Math.max(0, end - maxPathLength), end))?.[0];
  return path?.startsWith('.') ? undefined : path;
}

/** Undefined unless the span is one step of a plain path. */
export function missingNameAt(expression: string, { start, end }: Span): MissingName | undefined {
  const name = expression.slice(start, end);
  const head = expression.slice(0, start);
  const isQuoted = head.endsWith("['") && expression.startsWith("']", end);
  if (!isQuoted && (!isPlainName(name) || head.endsWith("'"))) return undefined;
  const isFirst = !isQuoted && !head.endsWith('.');
  const owner = isFirst ? '' : pathEndingAt(expression, start - (isQuoted ? 2 : 1));
  if (owner === undefined) return undefined;
  const path = isFirst ? name : isQuoted ? `${owner}['${name}']` : `${owner}.${name}`;
  const pattern = new RegExp(
    `(?<![\\p{L}\\p{N}_.'])${path.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')}(?![\\p{L}\\p{N}_])`,
    'gu',
  );
  const pathWith = (other: string): string => {
    if (isFirst) return isPlainName(other) ? other : writePath('entity', other);
    return isQuoted && isPlainName(other) ? `${owner}['${other}']` : appendStep(owner, other);
  };
  return { name, owner: owner || 'entity', replacedBy: (other) => expression.replace(pattern, () => pathWith(other)) };
}

/** What the owner has in one snapshot. */
export function siblingsOf(snapshot: Snapshot, { owner }: MissingName): ExpressionChild[] {
  const isEntity = snapshot.prototypes.get('entity', owner) !== undefined;
  return childrenOf(snapshot, isEntity ? writePath('entity', owner) : owner).filter(({ role }) => role !== 'index');
}

/** The owner's actual class, if it is an object. An item of a list may be of another class in another revision. */
export function ownerType(snapshot: Snapshot, { owner }: MissingName): string | undefined {
  const found = meaningOf(snapshot, owner)?.found;
  return found && 'datum' in found && found.datum instanceof Mutable ? found.datum.type.display : undefined;
}
