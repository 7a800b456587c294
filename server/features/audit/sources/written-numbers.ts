/** Where in the project's text a number is written. This only chooses what to read: the typed reader gives the values. */
import { posix } from 'node:path';
import type { Pacer } from '../../../base/pacer.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { YamlList, type YamlNode, YamlScalar } from '../../../game/yaml/nodes.ts';
import { pacedDataCache } from './caches.ts';
import { byFame, concreteHolder, typicalHolders } from './examples.ts';
import { isPresentation } from './fields.ts';
import { constantHolders, entitiesByComponent, type Holder } from './holders.ts';
import { allPrototypes } from './names.ts';

export interface Sighting {
  /** The names around the number: ids, keys, or a line of C#. */
  readonly words: string;
  /** The component, kind or file. */
  readonly group: string;
  holders(): Holder[];
}

const secondsIn: Readonly<Record<string, number>> = { m: 60, h: 3600 };

export function sizeKey(value: number): string {
  return Math.abs(value).toPrecision(6);
}

/** By `sizeKey`. */
export const writtenNumbers = pacedDataCache(async (snapshot: Snapshot, pacer: Pacer) => {
  const index = new Map<string, Sighting[]>();
  const add = (value: number, sighting: Sighting): unknown =>
    index.get(sizeKey(value))?.push(sighting) ?? index.set(sizeKey(value), [sighting]);
  for (const prototype of allPrototypes(snapshot)) {
    const parts = prototype.kind === 'entity' ? prototype.ownComponents : new Map([[undefined, prototype.own]]);
    for (const [component, data] of parts) {
      if (isPresentation(component ?? '')) continue;
      const group = component ?? prototype.kind;
      const holders = (): Holder[] => [concreteHolder(snapshot, prototype, component) ?? []].flat();
      visit(data, `${prototype.id} ${group}`, (value, words) => add(value, { words, group, holders }));
    }
    await pacer.pause();
  }
  for (const file of snapshot.csharp.folders.flatMap(({ side, files }) => (side === 'client' ? [] : files))) {
    const group = posix.basename(file.path, '.cs');
    const holders = (): Holder[] => [...constantHolders(snapshot, file.path), ...defaultsIn(snapshot, group)];
    for (const line of file.bytes
      .toString('latin1')
      .match(/^ *(?:\[.*\] *)?(?:public|private|CVarDef)\b.*[=,].*\d.*/gm) ?? []) {
      const scale = line.includes('FromMinutes') ? 60 : 1;
      for (const digits of line.match(/(?<![\w.])\d+(?:\.\d+)?/g) ?? [])
        add(Number(digits) * scale, { words: `${group} ${line}`, group, holders });
    }
    await pacer.pause();
  }
  return index;
});

function visit(node: YamlNode, words: string, found: (value: number, words: string) => void): void {
  const note = (text: string, around: string): void => {
    const [, digits, unit = ''] = /^(-?\d*\.?\d+)([smh]?)$/.exec(text) ?? [];
    if (digits) found(Number(digits) * (secondsIn[unit] ?? 1), around);
  };
  if (node instanceof YamlScalar) note(node.text, words);
  else if (node instanceof YamlList) for (const item of node.items) visit(item, words, found);
  else {
    for (const [key, value] of node.entries()) {
      if (value instanceof YamlScalar) note(key, `${words} ${value.text}`);
      visit(value, `${words} ${key}`, found);
    }
  }
}

/** What most prototypes hold of the component or kind that a class stands for. */
function defaultsIn(snapshot: Snapshot, className: string): Holder[] {
  const [, name = '', role] = /^(?:Shared)?(\w+)(Component|Prototype)$/.exec(className) ?? [];
  const kind = name.charAt(0).toLowerCase() + name.slice(1);
  const prototypes: readonly Prototype[] | undefined =
    role === 'Component' ? entitiesByComponent(snapshot).get(name) : snapshot.prototypes.ofKind(kind);
  return typicalHolders(snapshot, byFame(snapshot, prototypes ?? []), role === 'Component' ? name : undefined);
}
