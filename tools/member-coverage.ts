/**
 * Measures how many public `[DataField]` members of a checkout's server and shared components have a known value on
 * every prototype that has the component. Usage: tsx tools/member-coverage.ts DIR [ENGINE_DIR]
 * The engine's source is only searched to tell which of its types are enums, so that their members count.
 */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { dataFieldsOf } from '../server/game/components/data-fields.ts';
import { isScalarType } from '../server/game/components/read-scalar.ts';
import { findComponentClass } from '../server/game/components/registry.ts';
import { SourceCatalog } from '../server/game/csharp/source-catalog.ts';
import { parseCode } from '../server/game/csharp/syntax/parse-code.ts';
import type { Type } from '../server/game/csharp/types/type.ts';
import { FileSet } from '../server/game/files/file-set.ts';
import { componentNames } from '../server/game/prototypes/inherit.ts';
import { loadSnapshot } from '../server/game/snapshot/build-snapshot.ts';
import { isUnknown, type Value } from '../shared/value.ts';

interface Result {
  readonly name: string;
  readonly isScalar: boolean;
  /** The first reason found; undefined if it is known everywhere. */
  readonly reason: string | undefined;
}

const target = 0.99;
const [root, engineRoot = join(root ?? '.', 'RobustToolbox')] = process.argv.slice(2);
if (!root) {
  console.error('Usage: tsx tools/member-coverage.ts DIR [ENGINE_DIR]');
  process.exit(2);
}

const snapshot = await loadSnapshot(root);
const engineFiles = existsSync(engineRoot) ? FileSet.open(engineRoot).list('', '.cs', ['bin', 'obj']) : [];
const engine = new SourceCatalog(engineFiles, parseCode);
if (engineFiles.length === 0)
  console.log("No engine source was given, so members of the engine's enums count as other types.");

const holders = new Map<string, string[]>();
for (const entity of snapshot.prototypes.ofKind('entity').filter(({ abstract }) => !abstract))
  for (const component of componentNames(entity))
    holders.set(component, [...(holders.get(component) ?? []), entity.id]);

const results: Result[] = [];
const contentFaults = new Set<string>();
const withoutSource: string[] = [];
let readings = 0;
for (const [component, prototypes] of holders) {
  const type = findComponentClass(snapshot.csharp.server, component);
  if (!type && !findComponentClass(snapshot.csharp.client(), component)) withoutSource.push(component);
  for (const { member, key } of type ? dataFieldsOf(type) : []) {
    if (key === undefined || !member.has('public')) continue;
    let reason: string | undefined;
    for (const prototype of prototypes) {
      const reading = snapshot.read({ prototype, component, member: member.name });
      reason ??= reading ? firstReason(reading.value) : 'no reading';
      for (const { file, line, severity, message } of reading?.diagnostics ?? [])
        contentFaults.add(`${file}:${line} ${severity}: ${message}`);
      readings++;
    }
    results.push({ name: `${component}.${member.name}`, isScalar: hasScalarType(member.type), reason });
  }
}

console.log(`${readings} readings. Components that no prototype has are left out, since they would pass for nothing.`);
console.log(`So are ${withoutSource.length} whose class is not in the checkout: ${withoutSource.sort().join(', ')}.`);
const share = report(
  'Scalar types',
  results.filter(({ isScalar }) => isScalar),
);
report(
  'Other types, known in every part',
  results.filter(({ isScalar }) => !isScalar),
);
console.log(`\n${contentFaults.size} diagnostics in the content`);
for (const fault of [...contentFaults].slice(0, 30)) console.log(`  ${fault}`);
process.exitCode = share >= target ? 0 : 1;

function hasScalarType({ underlying: type }: Type): boolean {
  if (type.isOpaque) return engine.named(type.name).some(({ first }) => first.kind === 'enum');
  return isScalarType(type) || type.name === 'FixedPoint2' || type.builtin === 'Enum';
}

function firstReason(value: Value): string | undefined {
  if (isUnknown(value)) return value.reason;
  if (value.kind === 'list') return value.value.map(firstReason).find(Boolean);
  if (value.kind === 'object') return Object.values(value.value).map(firstReason).find(Boolean);
  if (value.kind !== 'dictionary' && value.kind !== 'damage') return undefined;
  return value.value.map((entry) => firstReason(entry.key) ?? firstReason(entry.value)).find(Boolean);
}

function report(title: string, members: readonly Result[]): number {
  const causes = new Map<string, string[]>();
  for (const { name, reason } of members) {
    const cause = reason?.replace(/ \([^()]*:\d+\)$/, '');
    if (cause) causes.set(cause, [...(causes.get(cause) ?? []), name]);
  }
  const known = members.filter(({ reason }) => !reason).length;
  console.log(`\n${title}: ${known} of ${members.length} members (${((100 * known) / members.length).toFixed(2)}%)`);
  for (const [cause, names] of [...causes].sort((a, b) => b[1].length - a[1].length).slice(0, 25))
    console.log(`${String(names.length).padStart(6)}  ${cause}  (${names[0]})`);
  return known / members.length;
}
