/** Finds the edit behind a change, by comparing where the value comes from now with where it came from then. */
import type { Origin } from '../../../shared/origin.ts';
import type { SourceLocation } from '../../../shared/source-location.ts';
import type { ValuePath } from '../../../shared/value.ts';
import { inheritancePath } from '../../game/prototypes/inherit.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import { nodesEqual } from '../../game/yaml/nodes.ts';
import type { Comparison } from './comparison.ts';

/** A line that was removed is given by its place in the old file. */
export function memberCause(comparison: Comparison, path: ValuePath): SourceLocation | null {
  const { before, after, changedFiles } = comparison;
  const [now = [], then = []] = [after, before].map((snapshot) => originsOf(snapshot.read(path)?.origin()));
  const edited = editedOrigin(changedFiles, now, then);
  const ancestor = (): SourceLocation | undefined => editedAncestor(comparison, 'entity', path.prototype);
  const [isTagged, wasTagged] = [after, before].map(
    ({ components }) => components.component(path.component)?.members.get(path.member)?.taggedIn === 'csharp',
  );
  const tagging = isTagged === wasTagged ? null : declaration(comparison, path);
  if (tagging) return tagging;
  // With nothing to compare, the member was tagged or untagged in YAML, or its component came or went.
  if (now.length === 0 || then.length === 0) return ancestor() ?? edited ?? null;
  return edited ?? ancestor() ?? declaration(comparison, path);
}

/** Of the lines behind a value now and then: one that was added or edited, else one that was removed. */
export function editedOrigin(
  changedFiles: ReadonlySet<string>,
  now: readonly Origin[],
  then: readonly Origin[],
): SourceLocation | undefined {
  const onlyIn = (origins: readonly Origin[], others: readonly Origin[]): SourceLocation | undefined => {
    const unchanged = new Set(others.map(identity));
    return origins.find((origin) => changedFiles.has(origin.at.file) && !unchanged.has(identity(origin)))?.at;
  };
  return onlyIn(now, then) ?? onlyIn(then, now) ?? onlyIn([...now, ...then], []);
}

/** The nearest of a prototype and its ancestors that was itself edited, added or removed. */
export function editedAncestor(comparison: Comparison, kind: string, id: string): SourceLocation | undefined {
  const { before, after, changedFiles } = comparison;
  const isEdited = (prototype: Prototype): boolean => {
    const [then, now] = [before, after].map(({ prototypes }) => prototypes.get(kind, prototype.id));
    return changedFiles.has(prototype.own.file.path) && !(then && nodesEqual(then.own, now?.own));
  };
  const lines = [after, before].flatMap(({ prototypes }) => prototypes.get(kind, id) ?? []);
  return lines.flatMap((prototype) => inheritancePath(prototype, isEdited)?.at(-1) ?? [])[0]?.own.location;
}

/** Inputs come before what was worked out from them. */
function originsOf(origin: Origin | undefined): Origin[] {
  return origin ? [...(origin.inputs ?? []).flatMap(originsOf), origin] : [];
}

function identity({ at, source, through }: Origin): string {
  return `${at.file}\n${through.at(-1)}\n${source}`;
}

function declaration({ before, after, changedFiles }: Comparison, path: ValuePath): SourceLocation | null {
  const members = [after, before].map(({ components }) => components.component(path.component)?.members);
  const places = members.flatMap((known) => known?.get(path.member)?.declaredAt ?? []);
  const [onlyFile, another] = changedFiles;
  const lastResort = onlyFile && !another ? { file: onlyFile, line: 1, column: 1 } : null;
  return places.find(({ file }) => changedFiles.has(file)) ?? lastResort;
}
