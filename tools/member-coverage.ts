/**
 * Measures how many of the data fields in a checkout's own classes have a value that is known in every part, over every
 * component of every entity and every other prototype, and lists why the rest are not.
 * Usage: tsx tools/member-coverage.ts DIR
 */
import { dataFieldsOf } from '../server/game/components/data-fields.ts';
import { isScalarType } from '../server/game/components/read-scalar.ts';
import { componentView, prototypeView, type View } from '../server/game/components/view.ts';
import { isScalarStruct } from '../server/game/csharp/runtime/scalar-value.ts';
import type { Type } from '../server/game/csharp/types/type.ts';
import { componentNames } from '../server/game/prototypes/inherit.ts';
import { loadSnapshot } from '../server/game/snapshot/build-snapshot.ts';
import type { YamlMap } from '../server/game/yaml/nodes.ts';
import { groupBy } from '../shared/group-by.ts';
import { isUnknown, type Value } from '../shared/value.ts';

interface FieldResult {
  readonly name: string;
  readonly isScalar: boolean;
  /** Why its first unknown part is unknown. */
  readonly reason: string | undefined;
}

const targets = { scalars: 0.99, others: 0.95 };
const [root] = process.argv.slice(2);
if (!root) {
  console.error('Usage: tsx tools/member-coverage.ts DIR');
  process.exit(2);
}

const snapshot = await loadSnapshot(root);
const { classes } = snapshot.components.session(snapshot.readContext);
const results: FieldResult[][] = [];
const contentFaults = new Set<string>();
const withoutSource = new Set<string>();
/** Entities that inherit a component unchanged share its node, and so its results. */
const byNode = new Map<YamlMap | undefined, FieldResult[]>();

for (const kind of snapshot.prototypes.kinds()) {
  for (const prototype of snapshot.prototypes.ofKind(kind).filter(({ abstract }) => !abstract)) {
    if (kind !== 'entity')
      results.push(measure(kind, classes.prototypeClass(kind), prototypeView(snapshot, prototype)));
    for (const name of componentNames(prototype)) {
      const node = snapshot.componentData(prototype, name);
      const found =
        byNode.get(node) ?? measure(name, classes.classOf(name)?.base, componentView(snapshot, prototype, name));
      byNode.set(node, found);
      results.push(found);
    }
  }
}

console.log(`Left out, since their classes are not in the checkout: ${[...withoutSource].sort().join(', ')}.`);
const byShape = groupBy(results.flat(), ({ isScalar }) => isScalar);
const scalars = report('Scalars', byShape.get(true) ?? []);
const others = report('Collections and objects, known in every part', byShape.get(false) ?? []);
console.log(`\n${contentFaults.size} diagnostics in the content`);
for (const fault of [...contentFaults].slice(0, 30)) console.log(`  ${fault}`);
process.exitCode = scalars >= targets.scalars && others >= targets.others ? 0 : 1;

function measure(owner: string, type: Type | undefined, view: View | undefined): FieldResult[] {
  if (!type || !view) {
    withoutSource.add(owner);
    return [];
  }
  const fields = dataFieldsOf(type).map(({ member }) => {
    const { underlying } = member.type;
    return {
      name: `${owner}.${member.name}`,
      isScalar: isScalarType(underlying) || isScalarStruct(underlying) || underlying.builtin === 'Enum',
      reason: firstReason(view.member(member.name).value()),
    };
  });
  for (const { file, line, severity, message } of view.diagnostics())
    contentFaults.add(`${file}:${line} ${severity}: ${message}`);
  return fields;
}

function firstReason(value: Value): string | undefined {
  if (isUnknown(value)) return value.reason;
  if (value.kind === 'list') return value.value.map(firstReason).find(Boolean);
  if (value.kind === 'object') return Object.values(value.value).map(firstReason).find(Boolean);
  if (value.kind !== 'dictionary' && value.kind !== 'damage') return undefined;
  return value.value.map((entry) => firstReason(entry.key) ?? firstReason(entry.value)).find(Boolean);
}

/** Returns the share that is known. */
function report(title: string, fields: readonly FieldResult[]): number {
  const unknowns = fields.filter(({ reason }) => reason !== undefined);
  const share = 1 - unknowns.length / fields.length;
  console.log(`\n${title}: ${fields.length - unknowns.length} of ${fields.length} (${(100 * share).toFixed(2)}%)`);
  const causes = groupBy(unknowns, ({ reason }) => reason?.replace(/ \([^()]*:\d+\)$/, ''));
  for (const [cause, named] of [...causes].sort((a, b) => b[1].length - a[1].length).slice(0, 25))
    console.log(`${String(named.length).padStart(6)}  ${cause}  (${named[0]?.name})`);
  return share;
}
